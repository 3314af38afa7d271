import { type Initial, type ModelSchema, startingData } from "../../js/runtime/forms/index.js";

/** A model while it is being filled in: its objects and lists are there, and any input can be blank. */
export type Editable<T> = unknown extends T
  ? T
  : T extends readonly (infer Item)[]
    ? Editable<Item>[]
    : T extends Blob | string | number | boolean
      ? T | null
      : T extends object
        ? { -readonly [Name in keyof T]-?: Editable<T[Name]> }
        : never;

/** Data for a form or a row: blanks and the server's defaults, except where `initial` says otherwise. */
export function emptyModel<T>(schema: ModelSchema<T>, initial?: Initial<T>): Editable<T> {
  return startingData(
    schema,
    initial,
    ({ shown, shape }) => shown ?? (shape.kind === "list" ? [] : null),
  ) as Editable<T>;
}
