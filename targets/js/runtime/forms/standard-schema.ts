import type { ModelSchema, StandardResult } from "../schema.js";
import { FormStore } from "./form-store.js";
import type { FormValues } from "./form-values.js";
import { errorsIn } from "./snapshot.js";
import type { Initial } from "./tree/build.js";

/** A Standard Schema (v1) from what a form's inputs hold to the payload. */
export interface InputsSchema<T> {
  readonly "~standard": {
    readonly version: 1;
    readonly vendor: "rulecast";
    readonly validate: (values: unknown) => StandardResult<T>;
    readonly types?: { readonly input: FormValues<T>; readonly output: T };
  };
}

/**
 * For any form library that takes a Standard Schema. It converts blanks and typed numbers, and gives every field's
 * errors at once. Pass the record that is being edited, so that its unchanged values are sent as they came.
 */
export function schemaForInputs<T>(schema: ModelSchema<T>, record?: Initial<NoInference<T>>): InputsSchema<T> {
  function validate(values: unknown): StandardResult<T> {
    const store = new FormStore(schema);
    store.load(record);
    store.setValues(values);
    const issues = errorsIn(store.snapshot).map(({ message, path }) => ({ message, path }));
    return issues.length > 0 ? { issues } : { value: store.payload };
  }
  return { "~standard": { version: 1, vendor: "rulecast", validate } };
}

/** The values with which a form starts: the record's as inputs can show them, else the server's defaults, else blanks. */
export function initialValuesOf<T>(schema: ModelSchema<T>, record?: Initial<NoInference<T>>): FormValues<T> {
  return new FormStore(schema).load(record);
}

/** TypeScript's own `NoInfer` needs version 5.4. */
type NoInference<T> = [T][T extends unknown ? 0 : never];
