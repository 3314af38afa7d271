import { cached } from "../cached.js";
import { ancestorsOf } from "./interpret/reflection.js";
import type { SourceType, TypePart } from "./symbols/symbols.js";
import { identifier } from "./text/scan.js";

const names = new RegExp(identifier, "g");

export function headerOf({ outline, scope }: TypePart): string {
  return scope.file.skeleton.slice(outline.nameStart, outline.body);
}

/** Finds the types below a base by the names in their base lists, so that no other type is parsed. */
export class HeirIndex {
  readonly #byMention = new Map<string, SourceType[]>();

  constructor(types: Iterable<SourceType>) {
    for (const type of types) {
      const lists = type.parts.map((part) => headerOf(part).replace(/^[^:]*/, ""));
      for (const name of new Set(lists.join().match(names))) cached(this.#byMention, name, () => []).push(type);
    }
  }

  /** The types whose base lists have a name, as a base or as a type argument. */
  mentioning(name: string): readonly SourceType[] {
    return this.#byMention.get(name) ?? [];
  }

  /** The types that may inherit, directly or not, from a type with such a name. */
  below(isWanted: (name: string) => boolean): SourceType[] {
    return this.withHeirs([...this.#byMention].flatMap(([name, types]) => (isWanted(name) ? types : [])));
  }

  withHeirs(types: readonly SourceType[]): SourceType[] {
    const found = new Set(types);
    for (const { name } of found) for (const heir of this.mentioning(name)) found.add(heir);
    return [...found];
  }

  /** The classes that can be made, and that are of a type. */
  concreteHeirsOf(base: SourceType): SourceType[] {
    return this.withHeirs(this.mentioning(base.name)).filter((type) => isConcrete(type) && ancestorsOf(type).has(base));
  }
}

export function hasModifier({ parts }: SourceType, modifier: string): boolean {
  return parts.some(({ outline }) => outline.modifiers.includes(modifier));
}

export function isConcrete(type: SourceType): boolean {
  return type.form === "class" && !hasModifier(type, "abstract") && !hasModifier(type, "static");
}
