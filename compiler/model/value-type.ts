import type { SourcePosition } from "./source.js";
import type { Translations } from "./step.js";

/** What a field looks like in JSON. It shapes declarations and forms; it never decides a verdict. */
export type ValueType = { readonly nullable: boolean } & (
  | { readonly kind: "text"; readonly format?: TextFormat }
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
