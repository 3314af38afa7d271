import { join } from "node:path";
import { Language, Parser, type TreeCursor } from "web-tree-sitter";
import { packageRoot } from "../../../package-root.js";
import { limits } from "../limits.js";
import type { Span } from "../text/scan.js";
import { Syntax } from "./syntax.js";

export interface Parsed {
  readonly root: Syntax;
  /** In order. Nesting beyond the limit counts as one. */
  readonly errors: readonly Span[];
}

/** A text to parse, and where its characters lie in the `code` from which it was cut. */
export interface Excerpt {
  readonly text: string;
  readonly code: string;
  readonly offset: number;
}

type Treatment = "skip" | "token" | "modifier" | "leaf" | "branch";

const leaves = /^(?:identifier|predefined_type|attribute_target_specifier|this|base|\w+_literal)$/;

/** Each question to a cursor is a call into WebAssembly, so a node is asked only what its type leaves open. */
function treatmentOf(type: string, isNamed: boolean): Treatment {
  if (leaves.test(type)) return "leaf";
  if (type === "modifier") return "modifier";
  if (isNamed) return "branch";
  return /^[()[\]{};,.]$/.test(type) ? "skip" : "token";
}

export class Grammar {
  readonly #parser = new Parser();
  readonly #language: Language;
  readonly #treatments: readonly Treatment[];

  static async load(): Promise<Grammar> {
    await Parser.init();
    return new Grammar(await Language.load(join(packageRoot, "dist/grammars/c-sharp.wasm")));
  }

  private constructor(language: Language) {
    this.#parser.setLanguage(language);
    this.#language = language;
    this.#treatments = Array.from(language.types, (type = "", id) => treatmentOf(type, language.nodeTypeIsNamed(id)));
  }

  parse(excerpt: Excerpt): Parsed {
    const tree = this.#parser.parse(excerpt.text);
    if (!tree) throw new Error("The C# parser has no language.");
    const cursor = tree.walk();
    const root = new Syntax("compilation_unit", undefined, 0, 0, excerpt.code);
    const errors: Span[] = [];
    const { hasError } = tree.rootNode;
    this.#copyChildren(root, 0, { ...excerpt, cursor, errors, hasError });
    // The grammar's hidden tokens can be missing too, and no cursor visits them.
    if (hasError && errors.length === 0) errors.push({ start: excerpt.offset, end: excerpt.offset });
    cursor.delete();
    tree.delete();
    return { root, errors };
  }

  dispose(): void {
    this.#parser.delete();
  }

  #copyChildren(parent: Syntax, depth: number, copy: Copy): void {
    const { cursor, code, offset, errors } = copy;
    if (depth > limits.depth) errors.push(parent);
    if (depth > limits.depth || !cursor.gotoFirstChild()) return;
    const children: Syntax[] = [];
    const tokens: string[] = [];
    do {
      const id = cursor.nodeTypeId;
      const type = this.#language.types[id] ?? "ERROR";
      const treatment = this.#treatments[id] ?? "branch";
      if (copy.hasError && (type === "ERROR" || cursor.nodeIsMissing)) {
        errors.push({ start: cursor.startIndex + offset, end: cursor.endIndex + offset });
      }
      if (treatment === "token") tokens.push(type);
      else if (treatment === "modifier") tokens.push(copy.text.slice(cursor.startIndex, cursor.endIndex));
      else if (treatment !== "skip") {
        const role = this.#language.fields[cursor.currentFieldId] ?? undefined;
        const child = new Syntax(type, role, cursor.startIndex + offset, cursor.endIndex + offset, code);
        if (treatment === "branch") this.#copyChildren(child, depth + 1, copy);
        children.push(child);
      }
    } while (cursor.gotoNextSibling());
    cursor.gotoParent();
    parent.children = children;
    parent.tokens = tokens;
  }
}

interface Copy extends Excerpt {
  readonly cursor: TreeCursor;
  readonly errors: Span[];
  readonly hasError: boolean;
}
