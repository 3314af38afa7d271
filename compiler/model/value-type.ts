import type { SourcePosition } from "./source.js";
import type { Translations } from "./step.js";

/** What a field looks like in JSON. It shapes declarations and forms; it never decides a verdict. */
export type ValueType = {
  readonly nullable: boolean;
  /** What the source says of it, where that is more than forms can use. Declarations print this instead. */
  readonly declared?: TypeStructure;
} /** `isInstant` marks a date and time that is one point in time everywhere, and so needs its offset. */ & (
  | { readonly kind: "text"; readonly format?: TextFormat; readonly isInstant?: true }
  | { readonly kind: "number"; readonly integer: boolean }
  | { readonly kind: "boolean" }
  | { readonly kind: "choice"; readonly choices: readonly (string | number | boolean)[] }
  | { readonly kind: "enum"; readonly id: string }
  | { readonly kind: "model"; readonly id: string }
  | { readonly kind: "list"; readonly item: ValueType }
  | { readonly kind: "dictionary"; readonly value: ValueType }
  | { readonly kind: "union"; readonly options: readonly ValueType[] }
  | { readonly kind: "file" }
  | { readonly kind: "any" }
);

export type TypeStructure =
  | { readonly kind: "alias"; readonly type: ValueType }
  /** `isOpen` says that it may have further members. */
  | { readonly kind: "object"; readonly members: readonly TypeMember[]; readonly isOpen: boolean }
  | { readonly kind: "tuple"; readonly items: readonly TupleItem[] }
  | { readonly kind: "intersection"; readonly parts: readonly ValueType[] };

export interface TypeMember {
  readonly name: string;
  readonly optional: boolean;
  readonly type: ValueType;
}

export interface TupleItem {
  /** The type of a `rest` is a list. */
  readonly presence: "required" | "optional" | "rest";
  readonly type: ValueType;
}

export type TextFormat = "uuid" | "date" | "dateTime" | "time" | "duration" | "uri" | "base64" | "character";

/** A model or an enum. Together they share one space of ids, and one of exported names. */
export interface Named {
  /** Unique and stable between runs, such as a full .NET name. */
  readonly id: string;
  /** A reader gives the name that it would like; `nameUniquely` settles clashes. */
  readonly name: string;
  /** Namespace parts or folders, outermost first, from which a clash is settled. */
  readonly qualifiers: readonly string[];
  /** Set on a type as some endpoints take it, where others differ: the id of the one with the plain exports. */
  readonly variantOf?: string;
  readonly description?: string;
  readonly source: SourcePosition;
}

export interface Enum extends Named {
  readonly members: readonly EnumMember[];
  /** Whether members combine, so that other values than theirs are meant too. */
  readonly flags: boolean;
}

export interface EnumMember {
  readonly name: string;
  /** As JSON carries it. */
  readonly value: string | number;
  readonly label: string;
  readonly translations?: { readonly label?: Translations };
}
