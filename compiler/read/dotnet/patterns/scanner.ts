import { serverOnly } from "../../../diagnostics/index.js";
import { invalid, refuse } from "./faults.js";
import { hasOption, type Option } from "./options.js";
import { type Casing, casingOf, isNameCharacter } from "./unicode.js";

const largestNumber = 2 ** 31 - 1;
const deepestNesting = 100;

/** A place in a pattern, and the options that hold there. */
export class Scanner {
  position = 0;
  #depth = 0;
  #casing: Casing | undefined;

  constructor(
    readonly pattern: string,
    public options: number,
    private readonly culture: string,
  ) {}

  get isAtEnd(): boolean {
    return this.position >= this.pattern.length;
  }

  get casing(): Casing {
    this.#casing ??= casingOf(this.has("CultureInvariant") ? "" : this.culture);
    return this.#casing;
  }

  /** Whether case has been ignored in any part so far. */
  get hasIgnoredCase(): boolean {
    return this.#casing !== undefined;
  }

  has(option: Option): boolean {
    return hasOption(this.options, option);
  }

  /** The next unit, or "" at the end. */
  peek(): string {
    return this.pattern.charAt(this.position);
  }

  next(): string {
    return this.pattern.charAt(this.position++);
  }

  eat(text: string): boolean {
    const isNext = this.pattern.startsWith(text, this.position);
    if (isNext) this.position += text.length;
    return isNext;
  }

  /** Consumes what a sticky expression matches here. */
  match(expression: RegExp): RegExpExecArray | null {
    expression.lastIndex = this.position;
    const found = expression.exec(this.pattern);
    if (found) this.position = expression.lastIndex;
    return found;
  }

  /** Runs a reader, and steps back if it finds nothing. */
  attempt<T>(read: () => T | undefined): T | undefined {
    const start = this.position;
    const found = read();
    if (found === undefined) this.position = start;
    return found;
  }

  /** Reads the inside of a group or class. Options that are set there end with it. */
  nested<T>(read: () => T): T {
    if (++this.#depth > deepestNesting) {
      refuse(serverOnly("pattern-too-large", { limit: `${deepestNesting} levels of nesting` }));
    }
    const outer = this.options;
    const found = read();
    this.options = outer;
    this.#depth--;
    return found;
  }

  toNumber(digits: string): number {
    return Number(digits) <= largestNumber ? Number(digits) : this.fail(`the number ${digits} is too large`);
  }

  /** A group's number or name, if one stands here. */
  groupName(): number | string | undefined {
    const digits = this.match(/\d+/y);
    if (digits) return this.toNumber(digits[0]);
    let name = "";
    while (isNameCharacter(this.peek())) name += this.next();
    return name || undefined;
  }

  /** Skips comments, and white space where the options make it meaningless. */
  skipBlanks(): void {
    const blank = this.has("IgnorePatternWhitespace") ? /[ \t\n\f\r]+|#[^\n]*|\(\?#[^)]*\)/y : /\(\?#[^)]*\)/y;
    while (this.match(blank));
  }

  fail(problem: string): never {
    invalid(`${problem}, at offset ${Math.min(this.position, this.pattern.length)}`);
  }
}
