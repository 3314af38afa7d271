import { relative, sep } from "node:path";
import { ts } from "ts-morph";
import type { Memory } from "../../../memory/index.js";
import type { Enum, Named } from "../../../model/index.js";
import { cached } from "../../cached.js";
import type { KeptNames } from "../../kept-names.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { keptNameOf } from "../evaluate/kept.js";
import type { ClassValue } from "../evaluate/values.js";
import { MappedClass } from "../metadata/mapped-class.js";
import { fileOf, positionOf } from "../project/syntax.js";
import type { DeclaredType } from "./declared-type.js";

/** Names the models and enums of one run. */
export class Registry {
  readonly #root: string;
  readonly #kept: KeptNames;
  readonly #models = new Map<ClassValue, Named>();
  readonly #uses = new Map<string, number>();
  /** Those of earlier runs too, whose models may be recalled. The pipeline drops any that no model uses. */
  readonly #enums: Map<string, Enum>;

  /** Ids are paths from `root`, and so are the same on every machine. */
  constructor(root: string, memory: Memory, kept: KeptNames) {
    this.#kept = kept;
    this.#root = root;
    this.#enums = memory.recall("enums", undefined, () => new Map());
  }

  /** The classes behind some models of this run. */
  classesOf(models: readonly Named[]): ClassValue[] {
    const ids = new Set(models.map(({ id, variantOf }) => variantOf ?? id));
    return [...this.#models].flatMap(([type, { id }]) => (ids.has(id) ? [type] : []));
  }

  get enums(): Enum[] {
    return [...this.#enums.values()];
  }

  model(type: ClassValue): Named {
    return cached(this.#models, type, () => {
      const { node, name } = declarationOf(type);
      const named = this.#named(node, name);
      // A function that declares a class makes another on each call.
      const use = (this.#uses.get(named.id) ?? 0) + 1;
      this.#uses.set(named.id, use);
      return use === 1 ? named : { ...named, id: `${named.id}#${use}` };
    });
  }

  enum({ node, members }: Extract<DeclaredType, { kind: "enum" }>): Enum {
    const named = this.#named(node, node.name.text);
    const id = `${named.id}@${node.pos}`;
    const type = {
      ...named,
      id,
      members: members.map(([name, value]) => ({ name, value, label: name })),
      flags: false,
    };
    this.#enums.set(id, type);
    return type;
  }

  #named(node: ts.NamedDeclaration, name: string): Named {
    const path = relative(this.#root, fileOf(node)).split(sep);
    const description = descriptionOf(node, this.#kept);
    return {
      id: `${path.join("/")}#${name}`,
      name,
      qualifiers: path.slice(0, -1).filter((folder) => folder !== ".."),
      ...(description && { description }),
      source: positionOf(node.name ?? node),
    };
  }
}

/** A mapped type that no class extends is named as NestJS names it, and lies where its first class does. */
function declarationOf(type: ClassValue): { readonly node: ts.ClassLikeDeclaration; readonly name: string } {
  if (type instanceof DeclaredClass) return { node: type.node, name: namespacesAround(type.node) + type.name };
  const sources = type instanceof MappedClass ? type.sources.map(declarationOf) : [];
  const [first] = sources;
  if (!first) throw new Error(`${type.name} has no declaration.`);
  return { node: first.node, name: type.name.replace(/Type$/, "") + sources.map(({ name }) => name).join("") };
}

function namespacesAround({ parent }: ts.Node): string {
  return ts.isModuleBlock(parent) ? namespacesAround(parent.parent) + parent.parent.name.text : "";
}

/** The text of a doc comment, up to its first tag. */
export function descriptionOf(node: ts.Node, kept: KeptNames): string | undefined {
  if (keptNameOf(node, kept)) return undefined;
  const { text } = node.getSourceFile();
  const range = ts.getLeadingCommentRanges(text, node.pos)?.at(-1);
  if (!range || !text.startsWith("/**", range.pos)) return undefined;
  const [prose = ""] = text
    .slice(range.pos + 3, range.end - 2)
    .replace(/^\s*\*/gm, "")
    .split(/(?:^|\s)@\w/);
  return prose.replace(/\s+/g, " ").trim() || undefined;
}
