/** Node's `Buffer`, as far as rules use it to measure and decode text. */

type BufferEncoding = "utf8" | "utf-8" | "base64" | "hex";

export interface BufferLike {
  readonly length: number;
  readonly byteLength: number;
  toString(encoding?: BufferEncoding): string;
}

/** Node reads only the low byte of each UTF-16 unit of Base64 and hexadecimal text. */
function lowBytesOf(text: string): string {
  return text.replace(/[\u0100-\uFFFF]/g, (unit) => String.fromCharCode(unit.charCodeAt(0) & 255));
}

function bytesOfText(text: string, encoding: BufferEncoding): Uint8Array {
  if (encoding === "hex") {
    const pairs: readonly string[] = lowBytesOf(text).match(/[\da-f]{2}/giy) ?? [];
    return Uint8Array.from(pairs, (pair) => Number.parseInt(pair, 16));
  }
  if (encoding !== "base64") return new TextEncoder().encode(text);
  const digits = lowBytesOf(text)
    .replace(/=.*|[^\w+/-]/gs, "")
    .replace(/-/g, "+")
    .replace(/_/g, "/");
  return Uint8Array.from(atob(digits.length % 4 === 1 ? digits.slice(0, -1) : digits), (unit) => unit.charCodeAt(0));
}

function bytesOfObject(value: unknown): Uint8Array {
  const { length, type, data } = (typeof value === "object" && value ? value : {}) as Record<string, unknown>;
  if (length !== undefined) return Uint8Array.from(typeof length === "number" ? (value as ArrayLike<number>) : []);
  if (type === "Buffer" && Array.isArray(data)) return Uint8Array.from(data);
  throw new TypeError("No Buffer can be made of this value.");
}

function textOfBytes(bytes: Uint8Array, encoding: BufferEncoding = "utf8"): string {
  if (encoding === "hex") return Array.from(bytes, (byte) => byte.toString(16).padStart(2, "0")).join("");
  if (encoding === "base64") return btoa(Array.from(bytes, (byte) => String.fromCharCode(byte)).join(""));
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

export const textBuffer = {
  from(value: unknown, encoding: BufferEncoding = "utf8"): BufferLike {
    const isText = typeof value === "string" || value instanceof Date;
    const bytes = isText ? bytesOfText(String(value), encoding) : bytesOfObject(value);
    return { length: bytes.length, byteLength: bytes.length, toString: (to) => textOfBytes(bytes, to) };
  },

  /** For Base64 and hexadecimal text, Node works this out from the length alone. */
  byteLength(value: unknown, encoding: BufferEncoding = "utf8"): number {
    if (typeof value !== "string") throw new TypeError("Only a string has a length in bytes.");
    if (encoding === "base64") return (value.replace(/(?!^)==?$/, "").length * 3) >>> 2;
    return encoding === "hex" ? value.length >>> 1 : bytesOfText(value, encoding).length;
  },
};
