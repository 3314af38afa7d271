/** Decides what a form for a model shows, whichever framework draws it. */
import { wordsOf } from "../../../compiler/emit/names.js";
import type { OmittedField } from "../../../compiler/emit/scaffold.js";
import type { Symbols } from "../../../compiler/emit/symbols.js";
import type { Display, Field, Model, ValueType } from "../../../compiler/model/index.js";
import { hasOneInput, isRecursive } from "../field-facts.js";
import { allowedOptions, defaultOrder, inputsByFormat } from "../runtime/forms/field-info.js";
import type { Option } from "../runtime/schema.js";

export type Part = Control | Group | Collection | { readonly kind: "omitted"; readonly reason: string };

export interface Control {
  readonly kind: "control";
  /** The `type` of an input, or `textarea` or `select`. */
  readonly type: string;
  readonly options: readonly Choice[];
  readonly isMultiple: boolean;
  readonly takesFractions: boolean;
  /** The kind of its value, or of each of its values. */
  readonly valueKind: ValueType["kind"];
  readonly display: Partial<Display>;
}

/** Null is the blank one. */
export type Choice = Option | { readonly value: null; readonly label: "" };

export interface Group {
  readonly kind: "group";
  readonly model: Model;
  readonly members: readonly { readonly field: Field; readonly label: string; readonly part: Part }[];
}

export interface Collection {
  readonly kind: "list" | "dictionary";
  readonly item: Part;
}

export interface Outline {
  readonly root: Group;
  readonly omitted: readonly OmittedField[];
}

/** Entities that refer to each other would unfold into millions of inputs. */
const mostFields = 300;

const yesOrNo: readonly Option[] = [
  { value: true, label: "Yes" },
  { value: false, label: "No" },
];

export interface OutlineOptions {
  /** Set where the model is sent as JSON. */
  readonly omitsFiles?: boolean;
  /** Set for a framework in which a boolean is never null, and so needs no select. */
  readonly hasOnlyCheckboxes?: boolean;
}

export function outlineOf(root: Model, symbols: Symbols, options: OutlineOptions = {}): Outline {
  const omitted: OmittedField[] = [];
  let fieldCount = 0;

  const groupOf = (model: Model, outer: readonly Model[]): Group => {
    fieldCount += model.fields.length;
    const members = model.fields
      .toSorted((a, b) => (a.display.order ?? defaultOrder) - (b.display.order ?? defaultOrder))
      .map((field) => {
        const part = isRecursive(field, model, symbols)
          ? endless
          : partOf(field.type, field.display, [...outer, model]);
        if (part.kind === "omitted") omitted.push({ model, field, reason: part.reason });
        return { field, label: labelOf(field), part };
      });
    return { kind: "group", model, members };
  };

  const partOf = (type: ValueType, display: Partial<Display>, outer: readonly Model[]): Part => {
    if (type.kind === "model") {
      const model = symbols.model(type.id);
      if (outer.includes(model)) return endless;
      return fieldCount > mostFields ? omit(`the form has over ${mostFields} fields`) : groupOf(model, outer);
    }
    if (type.kind === "dictionary" || (type.kind === "list" && !hasOneInput(type))) {
      const item = partOf(type.kind === "list" ? type.item : type.value, { input: display.input }, outer);
      return item.kind === "omitted" ? item : { kind: type.kind, item };
    }
    const one = type.kind === "list" ? type.item : type;
    if (one.kind === "file" && options.omitsFiles) return omit("JSON cannot carry a file");
    const isCheckbox = one.kind === "boolean" && options.hasOnlyCheckboxes;
    return controlOf(isCheckbox ? { ...one, nullable: false } : one, one !== type, display, symbols);
  };

  return { root: groupOf(root, []), omitted };
}

const endless: Part = omit("its model contains itself");

function omit(reason: string): Part {
  return { kind: "omitted", reason };
}

function controlOf(type: ValueType, isMultiple: boolean, display: Partial<Display>, symbols: Symbols): Control {
  const options = display.input === "hidden" ? undefined : allowedOptions(optionsOf(type, symbols), display.choices);
  const mayBeBlank = !isMultiple && (type.nullable || display.initial === undefined);
  return {
    kind: "control",
    type: options ? "select" : inputTypeOf(type, display),
    options: [...(options && mayBeBlank ? [{ value: null, label: "" } as const] : []), ...(options ?? [])],
    isMultiple,
    takesFractions: type.kind === "number" && !type.integer,
    valueKind: type.kind,
    display,
  };
}

function optionsOf(type: ValueType, symbols: Symbols): readonly Option[] | undefined {
  if (type.kind === "choice") return type.choices.map((value) => ({ value, label: String(value) }));
  if (type.kind === "boolean") return type.nullable ? yesOrNo : undefined;
  if (type.kind !== "enum") return undefined;
  const { members } = symbols.enum(type.id);
  return members.map(({ name, value, label }) => ({ value, label: label === name ? inWords(name) : label }));
}

function inputTypeOf(type: ValueType, { input }: Partial<Display>): string {
  if (type.kind === "file") return "file";
  if (input) return input === "multiline" ? "textarea" : input;
  if (type.kind === "text") return inputsByFormat[type.format ?? ""] ?? "text";
  return type.kind === "number" ? "number" : type.kind === "boolean" ? "checkbox" : "text";
}

/** A label that someone chose stands. One that is only the name in the source is spelt out. */
function labelOf({ name, declaredName, display: { label } }: Field): string {
  return label.trim() === "" || label === name || label === declaredName ? inWords(declaredName) : label;
}

export function inWords(name: string): string {
  return (
    wordsOf(name)
      .join(" ")
      .replace(/^./u, (first) => first.toUpperCase()) || name
  );
}

/** Whether a part of one of these kinds lies at or below `part`. */
export function holds(part: Part, ...kinds: Part["kind"][]): boolean {
  if (kinds.includes(part.kind)) return true;
  if (part.kind === "group") return part.members.some((member) => holds(member.part, ...kinds));
  return "item" in part && holds(part.item, ...kinds);
}

export function controlsIn(part: Part): Control[] {
  if (part.kind === "control") return [part];
  if (part.kind === "group") return part.members.flatMap((member) => controlsIn(member.part));
  return "item" in part ? controlsIn(part.item) : [];
}

/** Whether an input of this type lies at or below `part`. */
export function holdsInput(part: Part, type: string): boolean {
  return controlsIn(part).some((control) => control.type === type);
}
