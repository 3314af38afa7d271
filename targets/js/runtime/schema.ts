import type { JsonObject } from "./json.js";
import type { PathSegment } from "./path.js";
import type { Binder, Checker, Report } from "./report.js";
import { type Body, failuresOf } from "./validate.js";

/** A model as forms see it. It is also a Standard Schema (v1), which many form libraries accept as it is. */
export interface ModelSchema<T = unknown> extends ModelDescription {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "rulecast";
    readonly validate: (value: unknown) => StandardResult<T>;
    readonly types?: { readonly input: T; readonly output: T };
  };
}

export type StandardResult<T> =
  | { readonly value: T; readonly issues?: undefined }
  | { readonly issues: readonly { readonly message: string; readonly path: readonly PathSegment[] }[] };

export interface ModelDescription {
  readonly name: string;
  readonly body: Body;
  /** All of `checks`, in the server's order. A form knows by it when a nested model is handed to its own rules. */
  readonly checker: Checker<JsonObject>;
  /** Set where the server binds it from a form or a query. */
  readonly posted?: Posting;
  /** What its forms send first, so that the server knows it where a base model is declared. */
  readonly discriminator?: { readonly name: string; readonly value: string | number };
  /** The models that may stand in its place, each known by its discriminator. */
  readonly derived?: () => readonly ModelSchema[];
  readonly fields: readonly FieldSchema[];
  readonly checks: readonly CheckSchema[];
  /** Its remote rules, and the application's own functions from the config. */
  readonly asyncRules?: readonly FormsOnly[];
  /** Asks the server about the rules that stay there. */
  readonly dryRun?: FormsOnly;
}

/** Code that only the form core can run. It is reached from here, so that a model without it ships none. */
export interface FormsOnly {
  readonly start: (group: never) => unknown;
}

/** How the server reads the names and texts of inputs. */
export interface Posting {
  readonly decimalSeparator: string;
  /** What leads each name, such as `Input` on a Razor page. */
  readonly prefix?: string;
  /** Set where a member is named `address[city]`, and not `address.city`. */
  readonly brackets?: true;
}

export interface FieldSchema {
  readonly name: string;
  /** Its name on the server, under which checks look for its bound value. */
  readonly declaredName: string;
  /** Its name in a posted form, where that is not `name`. */
  readonly postedName?: string;
  /** Set for a list of files that the server finds as `name[0]`, and not under one repeated name. */
  readonly indexesFiles?: true;
  readonly shape: Shape;
  readonly label: string;
  readonly description?: string;
  readonly placeholder?: string;
  readonly order?: number;
  readonly input?: string;
  /** The only values that its rules allow. */
  readonly choices?: readonly Option["value"][];
  readonly readOnly?: true;
  readonly initial?: unknown;
  /** What its rules demand whatever the other fields hold. */
  readonly limits?: Limits;
  /** Set for an object or a list that a payload can do without. */
  readonly mayBeAbsent?: true;
  /** Set for an object that leads back to this model. Its inputs are made on request, or there would be no end. */
  readonly recursive?: true;
  /** Set where a blank input is left out of the payload. Otherwise it is sent as null. */
  readonly omitBlank?: true;
  /** Set where the server cannot bind null. */
  readonly blankMessage?: () => string;
  readonly remote?: RemoteSchema;
  /** Binds this field alone, from the JSON object of its model. */
  readonly read: Binder<unknown>;
  /** Set where `read` may look at other members than its own. */
  readonly readsSiblings?: true;
  /** Set where `read` and its own checks leave the insides of its nested models to those models. */
  readonly leavesInside?: true;
}

export type Shape =
  | { readonly kind: "text"; readonly format?: string; readonly codec?: InputCodec }
  /** `readsText` says that the server takes a number in quotes, which is how all of a long one's digits reach it. */
  | { readonly kind: "integer" | "number"; readonly readsText?: true }
  | { readonly kind: "boolean"; readonly nullable?: true }
  | { readonly kind: "choice"; readonly options: readonly Option[] }
  | { readonly kind: "file" | "any" }
  | { readonly kind: "model"; readonly schema: () => ModelSchema }
  | { readonly kind: "list" | "dictionary"; readonly item: Shape };

/** Converts a date or a time, which an input spells in another way than the server. */
export interface InputCodec {
  /** The text that an input can show for the server's. Any other text stays as it is. */
  readonly toInput: (json: string) => string;
  /** What to send for an input's text or a picker's value. `loaded` is the value in the record that is being edited. */
  readonly toJson: (input: unknown, loaded?: unknown) => unknown;
}

export interface Option {
  readonly value: string | number | boolean;
  readonly label: string;
}

/** A question for the server, by the protocol of ASP.NET's `[Remote]`. */
export interface RemoteSchema {
  /** Absent where only the page knows it, in the input's `data-val-remote-url`. */
  readonly url?: string;
  readonly method: RemoteMethod;
  readonly additionalFields: readonly string[];
  /** The names of inputs to send that are no fields of the model. */
  readonly additionalInputs?: readonly string[];
  /** Set where the action finds its values under the page's whole names, such as `Input.Email`. */
  readonly bindsPrefixed?: true;
  /** What leads those names, where the action says so. */
  readonly prefix?: string;
  readonly message: () => string;
}

export type RemoteMethod = "GET" | "POST" | "PUT" | "PATCH" | "DELETE";

export interface CheckSchema {
  /** Absent for a rule on the model as a whole. */
  readonly field?: string;
  /** `subject` is the bound value of the field, or without one the model. */
  readonly run: (subject: unknown, report: Report, model: JsonObject) => void;
  /** The other fields that it looks at. */
  readonly reads?: readonly string[];
  /** The other fields on which it is known to file failures. */
  readonly blames?: readonly string[];
  /** Set where the server runs it only once earlier checks have passed, so that it may count on valid values. */
  readonly late?: true;
  readonly rules?: readonly RuleLimits[];
}

/** What rules demand, in the words that forms have for it. */
export interface Limits {
  readonly required?: true;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: number;
  readonly max?: number;
  readonly pattern?: string;
  readonly email?: true;
}

export interface RuleLimits extends Limits {
  readonly rule: string;
}

export function defineSchema<T>(description: ModelDescription): ModelSchema<T> {
  const validate = (value: unknown): StandardResult<T> => {
    const issues = failuresOf(value, description.body).map(({ message, path }) => ({ message, path }));
    return issues.length > 0 ? { issues } : { value: value as T };
  };
  return { ...description, "~standard": { version: 1, vendor: "rulecast", validate } };
}
