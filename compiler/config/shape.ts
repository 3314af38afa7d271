/** Describes a config value once, both to check it and to print its JSON Schema. */
import type { Json } from "../model/index.js";
import { suggestionFor } from "./suggestion.js";

export type KeyPath = readonly (string | number)[];

export type Problem =
  | { readonly kind: "value"; readonly path: KeyPath; readonly expected: string; readonly suggestion: string }
  | { readonly kind: "key"; readonly path: KeyPath; readonly suggestion: string };

export interface Shape<T> {
  readonly expected: string;
  readonly schema: Readonly<Record<string, Json>>;
  /** Whether the value is of the right kind, whatever it holds. */
  fits(value: unknown): boolean;
  problemsWithin(value: unknown, path: KeyPath): Problem[];
  /** Never set. It ties a shape to the type that it describes, so that neither can change alone. */
  readonly type?: (value: T) => T;
}

export function problemsOf<T>(shape: Shape<T>, value: unknown, path: KeyPath = []): Problem[] {
  if (shape.fits(value)) return shape.problemsWithin(value, path);
  return [{ kind: "value", path, expected: shape.expected, suggestion: "" }];
}

function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === "object" && value !== null && !Array.isArray(value);
}

function scalar<T>(type: "string" | "boolean", expected: string): Shape<T> {
  return { expected, schema: { type }, fits: (value) => typeof value === type, problemsWithin: () => [] };
}

export const text: Shape<string> = scalar("string", "a string");
export const flag: Shape<boolean> = scalar("boolean", "true or false");

export function oneOf<T extends string>(choices: readonly T[]): Shape<T> {
  const expected = choices.map((choice) => `"${choice}"`).join(" or ");
  return {
    ...scalar<T>("string", expected),
    schema: { enum: choices },
    problemsWithin: (value, path) =>
      choices.includes(value as T)
        ? []
        : [{ kind: "value", path, expected, suggestion: suggestionFor(String(value), choices) }],
  };
}

export function keysOf<T extends object>(table: T): Shape<keyof T & string> {
  return oneOf(Object.keys(table) as (keyof T & string)[]);
}

export function list<T>(item: Shape<T>): Shape<readonly T[]> {
  return {
    expected: "a list",
    schema: { type: "array", items: item.schema },
    fits: Array.isArray,
    problemsWithin: (items, path) => (items as unknown[]).flatMap((each, at) => problemsOf(item, each, [...path, at])),
  };
}

export function dictionary<T>(entry: Shape<T>): Shape<Readonly<Record<string, T>>> {
  return {
    expected: "an object",
    schema: { type: "object", additionalProperties: entry.schema },
    fits: isRecord,
    problemsWithin: (record, path) =>
      Object.entries(record as object).flatMap(([key, each]) => problemsOf(entry, each, [...path, key])),
  };
}

export function either<A, B>(first: Shape<A>, second: Shape<B>): Shape<A | B> {
  return {
    expected: `${first.expected} or ${second.expected}`,
    schema: { anyOf: [first.schema, second.schema] },
    fits: (value) => first.fits(value) || second.fits(value),
    problemsWithin: (value, path) => (first.fits(value) ? first : second).problemsWithin(value, path),
  };
}

export function described<T>(description: string, shape: Shape<T>): Shape<T> {
  return { ...shape, schema: { description, ...shape.schema } };
}

export type Shapes<T> = { readonly [Key in keyof T]-?: Shape<Exclude<T[Key], undefined>> };

/** Every key is optional. */
export function object<T>(shapes: Shapes<T>): Shape<T> {
  const byKey = new Map(Object.entries(shapes) as [string, Shape<unknown>][]);
  const properties = Object.fromEntries(Array.from(byKey, ([key, { schema }]) => [key, schema]));
  return {
    expected: "an object",
    schema: { type: "object", properties, additionalProperties: false },
    fits: isRecord,
    problemsWithin: (record, path) =>
      Object.entries(record as object).flatMap(([key, value]): Problem[] => {
        const shape = byKey.get(key);
        if (shape) return value === undefined ? [] : problemsOf(shape, value, [...path, key]);
        const keys = [...byKey.keys()];
        const suggestion = suggestionFor(key, keys) || `The keys here are ${keys.join(", ")}. `;
        return [{ kind: "key", path: [...path, key], suggestion }];
      }),
  };
}
