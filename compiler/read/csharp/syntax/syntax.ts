import { plainName, type Span } from "../text/scan.js";

/** A node of the tree of a shape, with offsets in the shape's text. */
export interface ShapeNode extends Span {
  readonly type: string;
  /** The field of its parent that holds it. */
  readonly role: string | undefined;
  readonly children: readonly ShapeNode[];
  readonly tokens: readonly string[];
}

/** The code that has a shape, and the `Shape.offsets` that lead into it. */
export interface Placement {
  readonly code: string;
  readonly offsets: readonly number[];
}

/**
 * A node of a syntax tree. Types and field names are those of tree-sitter-c-sharp, but punctuation is left out, a
 * `params` parameter is a `parameter`, and a string of any kind is a `string_literal` without children.
 */
export class Syntax implements Span {
  readonly #node: ShapeNode;
  readonly #placement: Placement;

  constructor(node: ShapeNode, placement: Placement) {
    this.#node = node;
    this.#placement = placement;
  }

  get type(): string {
    return this.#node.type;
  }

  get start(): number {
    return this.#placement.offsets[this.#node.start] ?? 0;
  }

  get end(): number {
    return this.#placement.offsets[this.#node.end] ?? 0;
  }

  get text(): string {
    return this.#placement.code.slice(this.start, this.end);
  }

  /** An identifier's name, or that of the identifier which names this node. */
  get name(): string {
    if (this.type === "identifier") return plainName(this.text);
    return (this.type === "generic_name" ? this.children[0] : this.field("name"))?.name ?? "";
  }

  /** Its modifiers, keywords and operators. */
  get tokens(): readonly string[] {
    return this.#node.tokens;
  }

  /** Its named children, `this` and `base` among them. Each call makes them anew, so compare them by `start`. */
  get children(): Syntax[] {
    return this.#node.children.map((child) => new Syntax(child, this.#placement));
  }

  field(role: string): Syntax | undefined {
    return this.#placed(this.#node.children.find((child) => child.role === role));
  }

  /** All the children that a field holds. */
  inRole(role: string): Syntax[] {
    return this.children.filter((_, index) => this.#node.children[index]?.role === role);
  }

  child(type: string): Syntax | undefined {
    return this.#placed(this.#node.children.find((child) => child.type === type));
  }

  all(type: string): Syntax[] {
    return this.#node.children
      .filter((child) => child.type === type)
      .map((child) => new Syntax(child, this.#placement));
  }

  has(token: string): boolean {
    return this.#node.tokens.includes(token);
  }

  #placed(node: ShapeNode | undefined): Syntax | undefined {
    return node && new Syntax(node, this.#placement);
  }
}
