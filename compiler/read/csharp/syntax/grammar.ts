import { readFileSync } from "node:fs";
import { join } from "node:path";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { packageRoot } from "../../../package-root.js";
import { limits } from "../limits.js";
import type { Span } from "../text/scan.js";
import { withPrecedence } from "./precedence.js";
import { shapeOf } from "./shape.js";
import { type ShapeNode, Syntax } from "./syntax.js";

export interface Parsed {
  readonly root: Syntax;
  /** The first syntax error. Nesting beyond the limit counts as one. */
  readonly error: Span | undefined;
}

interface ShapeTree {
  readonly root: ShapeNode;
  readonly error: ShapeNode | undefined;
}

// WebAssembly's memory is never given back, so the grammar is loaded once, however many runs a process makes.
const grammarFile = join(packageRoot, "dist/grammars/c-sharp.wasm");
const [compiled] = await Promise.all([WebAssembly.compile(readFileSync(grammarFile)), Parser.init()]);
const parser = new Parser().setLanguage(Language.loadSync(compiled));

/** The parser, with the shapes that one run has met. */
export class Grammar {
  readonly #trees = new Map<string, ShapeTree>();

  /** Parses a text whose first character stands for the one at `origin` in `code`. */
  parse(text: string, code: string, origin: number): Parsed {
    const shape = shapeOf(text, origin);
    let tree = this.#trees.get(shape.text);
    if (!tree) {
      tree = this.#parseShape(shape.text);
      this.#trees.set(shape.text, tree);
    }
    const placement = { code, offsets: shape.offsets };
    return { root: new Syntax(tree.root, placement), error: tree.error && new Syntax(tree.error, placement) };
  }

  /** The tree is copied out of WebAssembly's memory, where each look at it is dear and nothing is collected. */
  #parseShape(text: string): ShapeTree {
    const tree = parser.parse(text);
    if (!tree) throw new Error("The C# parser has no language.");
    const cursor = tree.walk();
    const copy: Copy = { cursor, text, hasError: tree.rootNode.hasError, errors: [] };
    const root = withPrecedence(copyNode(copy, cursor.nodeType, 0));
    cursor.delete();
    tree.delete();
    // A hidden token can be missing too, and no cursor visits it.
    return { root, error: copy.errors[0] ?? (copy.hasError ? root : undefined) };
  }
}

interface Copy {
  readonly cursor: TreeCursor;
  readonly text: string;
  readonly hasError: boolean;
  readonly errors: ShapeNode[];
}

const punctuation = /^[()[\]{};,.]$/;
const leaves = /^(?:identifier|predefined_type|attribute_target_specifier|modifier|this|base|\w+_literal)$/;

function copyNode(copy: Copy, type: string, depth: number): ShapeNode {
  const { cursor } = copy;
  const [children, tokens]: [ShapeNode[], string[]] = [[], []];
  const role = cursor.currentFieldName ?? undefined;
  const node = { type, role, start: cursor.startIndex, end: cursor.endIndex, children, tokens };
  const isError = depth > limits.depth || (copy.hasError && (type === "ERROR" || cursor.nodeIsMissing));
  if (isError) copy.errors.push(node);
  if (isError || leaves.test(type) || !cursor.gotoFirstChild()) return node;
  do {
    const childType = cursor.nodeType;
    if (copy.hasError && cursor.nodeIsMissing) copyNode(copy, childType, depth);
    else if (punctuation.test(childType)) continue;
    else if (childType === "modifier") tokens.push(copy.text.slice(cursor.startIndex, cursor.endIndex));
    else if (leaves.test(childType) || cursor.nodeIsNamed) children.push(copyNode(copy, childType, depth + 1));
    else tokens.push(childType);
  } while (cursor.gotoNextSibling());
  cursor.gotoParent();
  return type === "parameter_list" && tokens.includes("params") ? withParamsNode(node) : node;
}

/** The grammar leaves the pieces of a `params` parameter loose in the list. */
function withParamsNode(list: ShapeNode): ShapeNode {
  const parameters = list.children.filter(({ type }) => type === "parameter");
  const children = list.children.slice(parameters.length);
  const start = children[0]?.start ?? list.start;
  const last = { type: "parameter", role: undefined, start, end: list.end - 1, children, tokens: ["params"] };
  return { ...list, children: [...parameters, last] };
}
