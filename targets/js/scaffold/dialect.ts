import { type Code, code, identifier, verbatim } from "../../../compiler/emit/code.js";
import { type Attributes, bindingLiteral } from "../../../compiler/emit/markup.js";
import type { Field, Model } from "../../../compiler/model/index.js";
import type { Choice, Collection, Control, Part } from "./outline.js";

/** Fixed text, and the indices of the rows that an element lies in. */
export type Id = readonly (string | Code)[];

/** How one framework binds markup to a form. `Place` is how its bindings refer to a part of the form. */
export interface Dialect<Place> {
  readonly root: Place;
  /** The default is HTML. */
  readonly syntax?: Syntax;
  text(text: string): Code;
  member(owner: Place, field: Field, model: Model): Place;
  /** The attributes that give an element these ids, each of which holds an index, added to its others. */
  indexed(ids: Readonly<Record<string, Id>>, others: Attributes): Attributes;
  control(place: Place, control: Control): { readonly attributes: Attributes; readonly content?: Code };
  option(choice: Choice, control: Control, place: Place): Attributes;
  /** Draws a whole field with a library's components. Undefined leaves it to the plain markup. */
  field?(control: Control, view: FieldView<Place>): Code | undefined;
  message(place: Place, part: Part): { readonly attributes: Attributes; readonly content?: Code };
  /** `depth` counts the rows around it; `serial` is its number among the form's collections, from 1. */
  rows(place: Place, collection: Collection, at: { readonly depth: number; readonly serial: number }): Rows<Place>;
}

export interface FieldView<Place> {
  readonly place: Place;
  readonly label: Code;
  readonly hint: Code | undefined;
  /** The plain elements for its hint and its message, and the ids of those. */
  readonly notes: readonly Code[];
  readonly describers: Id;
}

export interface Rows<Place> {
  readonly item: Place;
  readonly index: Code;
  /** Markup that shows a row's key, or its position from 1. */
  readonly name: Code;
  /** The attributes of the input for a dictionary's key, which is either in each row or before the button that adds one. */
  readonly key: { readonly attributes: Attributes; readonly isInRow: boolean };
  readonly add: Attributes;
  readonly remove: Attributes;
  repeat(row: Code): Code;
  /** Goes around the rows and their buttons, where those need something in scope. */
  enclose?(children: readonly Code[]): Code;
}

/** How elements are written. Their attributes come under their names in HTML. */
export interface Syntax {
  element(tag: string, attributes: Attributes, content?: Code | readonly Code[]): Code;
  startTag(tag: string, attributes: Attributes): Code;
  comment(text: string): Code;
}

/** An id as an expression that joins its parts. */
export function concatenation(id: Id): Code {
  const parts: (string | Code)[] = [];
  for (const part of id) {
    const isContinued = typeof part === "string" && typeof parts.at(-1) === "string";
    parts.push(isContinued ? `${parts.pop()}${part}` : part);
  }
  const operands = parts.map((part) => (typeof part === "string" ? bindingLiteral(part) : part));
  return operands.reduce((sum, operand) => code`${sum} + ${operand}`);
}

/** The same as a template literal, whose type TypeScript can check as a field's name. */
export function bindingTemplate(id: Id): Code {
  const parts = id.map((part) =>
    typeof part === "string" ? String(bindingLiteral(part)).slice(1, -1) : `\${${part}}`,
  );
  return verbatim(`\`${parts.join("")}\``);
}

/** A name of our own for the first of its kind, and with a number for the others. */
export function numbered(name: string, number: number): Code {
  return identifier(number === 1 ? name : `${name}${number}`);
}
