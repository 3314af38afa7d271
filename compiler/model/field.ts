import type { Expression } from "./expression.js";
import type { Json } from "./json.js";
import type { SourcePosition } from "./source.js";
import type { Message, Translations } from "./step.js";
import type { ValueType } from "./value-type.js";

export interface Field {
  /** In JSON, and so in paths and forms. */
  readonly name: string;
  /** In the server's source. Bound models hold the value under this name. */
  readonly declaredName: string;
  /** In a form, where that differs from `name` by more than letter case. */
  readonly postedName?: string;
  /** Set for a list of files that the binder finds as `name[0]`, and not under one repeated name. */
  readonly indexesFiles?: true;
  readonly type: ValueType;
  /** Whether the declared type lets a body leave the field out. */
  readonly optional: boolean;
  /** The runtime `Converter` from JSON to the value that rules see. Without one, they see the JSON. */
  readonly converter?: Expression;
  readonly whenMissing: WhenMissing;
  /** What `keepOnServer` calls its initial value: its own name after that of the class which gives it one. */
  readonly initialName?: string;
  readonly whenBlank: WhenBlank;
  readonly display: Display;
  readonly remote?: Remote;
  readonly source: SourcePosition;
}

/** What rules see when a body leaves the field out. */
export type WhenMissing =
  /** This, converted as if it had been sent. */
  | { readonly kind: "json"; readonly json: Json }
  /** This, as it is. */
  | { readonly kind: "value"; readonly value: Expression }
  /** Nothing: the body cannot be bound. */
  | { readonly kind: "refused"; readonly message: Message };

/** What a form sends for a blank input. */
export type WhenBlank =
  | { readonly kind: "null" }
  | { readonly kind: "omitted" }
  /** Null, which the server cannot bind; the form shows this message as `required`. */
  | { readonly kind: "refused"; readonly message: Message };

/** What a form needs to show the field. */
export interface Display {
  /** The server's own name for it in messages. */
  readonly label: string;
  readonly description?: string;
  readonly placeholder?: string;
  readonly translations?: Partial<Record<DisplayText, Translations>>;
  readonly order?: number;
  readonly input?: InputKind;
  /** The only values that its rules allow, as JSON carries them. A form offers these; the declared type stays wide. */
  readonly choices?: readonly (string | number | boolean)[];
  readonly readOnly?: true;
  /** What the server's declaration starts with, if it says. */
  readonly initial?: Json;
}

export type DisplayText = "label" | "description" | "placeholder";

export type InputKind =
  ("email" | "tel" | "url" | "password" | "multiline" | "hidden") | ("date" | "datetime-local" | "time");

/** A question that a form asks the server while the user types, by the protocol of ASP.NET's `[Remote]`. */
export interface Remote {
  /** Absent where it is not sure. The rule is then reported, and asked only by a page that renders its address. */
  readonly url?: string | undefined;
  readonly method: "GET" | "POST" | "PUT" | "PATCH" | "DELETE";
  /** The JSON names of other fields that are sent along. */
  readonly additionalFields: readonly string[];
  /** The names of inputs to send that are no fields of the model, such as the antiforgery token. */
  readonly additionalInputs?: readonly string[] | undefined;
  /** Set where the action finds its values under the page's whole names. Any other also gets the bare names. */
  readonly bindsPrefixed?: true | undefined;
  /** What leads those names, where the action says so. */
  readonly prefix?: string | undefined;
  /** Shown when the answer is `false`. */
  readonly message: Message;
}
