import type { JsonObject } from "./json.js";
import type { PathSegment } from "./path.js";
import type { Binder, Checker } from "./report.js";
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
  readonly bind: Binder;
  readonly fields: readonly FieldSchema[];
  readonly checks: readonly CheckSchema[];
}

export interface FieldSchema {
  readonly name: string;
  /** Its name on the server, under which checks look for its bound value. */
  readonly declaredName: string;
  readonly shape: Shape;
  readonly label: string;
  readonly description?: string;
  readonly placeholder?: string;
  readonly order?: number;
  readonly input?: string;
  readonly readOnly?: true;
  readonly initial?: unknown;
  /** Set where a blank input is left out of the payload. Otherwise it is sent as null. */
  readonly omitBlank?: true;
  /** Set where the server cannot bind null. */
  readonly blankMessage?: string;
  /** Binds this field alone, from the JSON object of its model. */
  readonly read: Binder<unknown>;
}

export type Shape = { readonly nullable?: true } & (
  | { readonly kind: "text"; readonly format?: string }
  | { readonly kind: "integer" | "number" | "boolean" | "file" | "any" }
  | { readonly kind: "choice"; readonly options: readonly Option[] }
  | { readonly kind: "model"; readonly schema: () => ModelSchema }
  | { readonly kind: "list" | "dictionary"; readonly item: Shape }
);

export interface Option {
  readonly value: string | number | boolean;
  readonly label: string;
}

export interface CheckSchema {
  /** Absent for a rule on the model as a whole. */
  readonly field?: string;
  readonly run: Checker<JsonObject>;
  /** The other fields that it looks at. */
  readonly reads?: readonly string[];
  readonly limits?: readonly Limits[];
}

/** What a rule demands, in the words that forms have for it. */
export interface Limits {
  readonly rule: string;
  readonly required?: true;
  readonly minLength?: number;
  readonly maxLength?: number;
  readonly min?: number;
  readonly max?: number;
  readonly pattern?: string;
  readonly email?: true;
}

export function defineSchema<T>(description: ModelDescription): ModelSchema<T> {
  const validate = (value: unknown): StandardResult<T> => {
    const issues = failuresOf(value, description.body).map(({ message, path }) => ({ message, path }));
    return issues.length > 0 ? { issues } : { value: value as T };
  };
  return { ...description, "~standard": { version: 1, vendor: "rulecast", validate } };
}
