/** The file breaks ECMA-335. The message completes "The assembly is damaged:". */
export class Damaged extends Error {}

export function damaged(problem: string): never {
  throw new Damaged(problem);
}

export type Width = 1 | 2 | 4 | 8;

/** Reads little-endian values in turn, and never beyond its part of the file. */
export class Bytes {
  position = 0;

  constructor(private readonly buffer: Buffer) {}

  get remaining(): number {
    return this.buffer.length - this.position;
  }

  /** A reader of its own for a part of these bytes; without a length, for all from the offset on. */
  at(offset: number, length = this.buffer.length - offset): Bytes {
    this.#require(offset, length);
    return new Bytes(this.buffer.subarray(offset, offset + length));
  }

  take(length: number): Bytes {
    return this.at(this.skip(length), length);
  }

  /** Gives the position before the step. */
  skip(length: number): number {
    this.#require(this.position, length);
    this.position += length;
    return this.position - length;
  }

  peek(): number | undefined {
    return this.buffer[this.position];
  }

  eat(byte: number): boolean {
    const isNext = this.peek() === byte;
    if (isNext) this.position++;
    return isNext;
  }

  unsigned(width: 1 | 2 | 4): number {
    return this.buffer.readUIntLE(this.skip(width), width);
  }

  /** With its sign. */
  integer(width: Width): bigint {
    const offset = this.skip(width);
    return width === 8 ? this.buffer.readBigInt64LE(offset) : BigInt(this.buffer.readIntLE(offset, width));
  }

  real(width: 4 | 8): number {
    return width === 4 ? this.buffer.readFloatLE(this.skip(4)) : this.buffer.readDoubleLE(this.skip(8));
  }

  /** One, two or four bytes, the highest first (II.23.2). */
  compressed(): number {
    const first = this.unsigned(1);
    if (first < 0x80) return first;
    if (first < 0xc0) return ((first & 0x3f) << 8) | this.unsigned(1);
    return ((first & 0x1f) << 24) | this.buffer.readUIntBE(this.skip(3), 3);
  }

  /** Bytes that are led by their length. */
  blob(): Bytes {
    return this.take(this.compressed());
  }

  /** All that remains, as text. */
  text(encoding: "utf8" | "utf16le"): string {
    return this.buffer.toString(encoding, this.skip(this.remaining));
  }

  zeroTerminated(): string {
    const end = this.buffer.indexOf(0, this.position);
    if (end < 0) damaged("a name has no end");
    return this.buffer.toString("utf8", this.skip(end + 1 - this.position), end);
  }

  /** Reads `count` items, each of which takes at least a byte. */
  list<T>(count: number, read: () => T): T[] {
    this.#require(this.position, count);
    return Array.from({ length: count }, read);
  }

  #require(offset: number, length: number): void {
    if (offset < 0 || length < 0 || offset + length > this.buffer.length) damaged("it points beyond its own data");
  }
}
