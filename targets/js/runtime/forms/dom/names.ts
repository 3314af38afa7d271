/** Finds the place in a model that an input's name stands for, in JSON names or in those that Razor writes. */
import type { FieldSchema, ModelSchema, Shape } from "../../schema.js";
import { segmentsOf } from "../server/keys.js";

export interface NamedPlace {
  /** Fields by their JSON names, and items by whatever stands in their brackets. */
  readonly path: readonly string[];
  readonly shape: Shape;
  /** Set for the `Key` input of a dictionary's pair, which `path` leads to. */
  readonly isKey?: true;
}

export class InputNames {
  readonly #shape: Shape;
  readonly #places = new Map<string, NamedPlace | undefined>();
  #prefix: readonly string[] | undefined;

  constructor(schema: ModelSchema, prefix: string | undefined) {
    this.#shape = { kind: "model", schema: () => schema };
    this.#prefix = prefix === undefined ? undefined : segmentsOf(prefix);
  }

  /** Razor Pages lead each name with that of the bound property. The prefix that explains most names is taken. */
  findPrefix(names: readonly string[]): void {
    if (this.#prefix) return;
    const counts = new Map<string, number>();
    for (const segments of names.map(segmentsOf)) {
      for (let length = 0; length < segments.length; length++) {
        const prefix = segments.slice(0, length).join(".");
        if (placeOf(segments.slice(length), this.#shape, [])) counts.set(prefix, (counts.get(prefix) ?? 0) + 1);
      }
    }
    const [best] = [...counts].sort(([a, countOfA], [b, countOfB]) => countOfB - countOfA || a.length - b.length);
    this.#prefix = best && segmentsOf(best[0]);
  }

  placeOf(name: string): NamedPlace | undefined {
    const prefix = this.#prefix;
    if (prefix && !this.#places.has(name)) {
      const segments = segmentsOf(name.replace(/\[\]$/, ""));
      const hasPrefix = prefix.every((segment, index) => segment.toLowerCase() === segments[index]?.toLowerCase());
      this.#places.set(name, hasPrefix ? placeOf(segments.slice(prefix.length), this.#shape, []) : undefined);
    }
    return this.#places.get(name);
  }
}

function placeOf([first, ...rest]: readonly string[], shape: Shape, path: readonly string[]): NamedPlace | undefined {
  if (first === undefined) return { path, shape };
  if (shape.kind === "model") {
    const field = fieldNamed(first, shape.schema());
    return field && placeOf(rest, field.shape, [...path, field.name]);
  }
  // `Lines.Index` only lists the keys of rows that are not numbered in sequence.
  if (!("item" in shape) || (/^index$/i.test(first) && rest.length === 0)) return undefined;
  const isPair = shape.kind === "dictionary" && /^\d+$/.test(first);
  if (isPair && rest[0] === "Key") return { path: [...path, first], shape, isKey: true };
  return placeOf(isPair && rest[0] === "Value" ? rest.slice(1) : rest, shape.item, [...path, first]);
}

function fieldNamed(name: string, { fields }: ModelSchema): FieldSchema | undefined {
  const lower = name.toLowerCase();
  return (
    fields.find((field) => field.name === name) ??
    fields.find((field) => field.declaredName.toLowerCase() === lower || field.name.toLowerCase() === lower)
  );
}
