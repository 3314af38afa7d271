import { plainName, type Span } from "../text/scan.js";

const none: readonly Syntax[] = [];

/**
 * A node of tree-sitter's tree, copied out of WebAssembly memory: reading it costs no call across that boundary, and
 * it needs no disposal. Types and field names are those of tree-sitter-c-sharp; punctuation is left out.
 */
export class Syntax implements Span {
  readonly type: string;
  /** The field of its parent that holds it. */
  readonly role: string | undefined;
  readonly start: number;
  readonly end: number;
  /** Its named children, `this` and `base` among them. */
  children = none;
  /** Its keywords and operators. */
  tokens: readonly string[] = noTokens;
  readonly #code: string;

  constructor(type: string, role: string | undefined, start: number, end: number, code: string) {
    this.type = type;
    this.role = role;
    this.start = start;
    this.end = end;
    this.#code = code;
  }

  get text(): string {
    return this.#code.slice(this.start, this.end);
  }

  /** An identifier's name, or that of the identifier which names this node. */
  get name(): string {
    if (this.type === "identifier") return plainName(this.text);
    return (this.type === "generic_name" ? this.children[0] : this.field("name"))?.name ?? "";
  }

  field(role: string): Syntax | undefined {
    return this.children.find((child) => child.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.children.find((child) => child.type === type);
  }

  all(type: string): Syntax[] {
    return this.children.filter((child) => child.type === type);
  }

  /** Whether it has a modifier, keyword or operator. */
  has(token: string): boolean {
    return this.tokens.includes(token);
  }
}

const noTokens: readonly string[] = [];
