import type { ValidationErrors } from "@angular/forms";
import { brokenLimit, type FormError, type FormNode, lengthOfJson } from "../../js/runtime/forms/index.js";

/** An error as Angular's own validators would give it, with the message for which they have no room. */
export interface ControlError {
  readonly key: string;
  readonly value: unknown;
  readonly message: string;
}

export function controlErrorsOf(node: FormNode): ControlError[] {
  const errors: ControlError[] = [];
  for (const error of node.errors) errors.push(controlErrorOf(error, node));
  return errors;
}

function controlErrorOf(error: FormError, node: FormNode): ControlError {
  const { rule, message, limits } = error;
  const name = brokenLimit(error, node.json);
  const input = node.kind === "value" ? node.input : node.json;
  switch (name) {
    case "required":
    case "email":
      return { key: name, value: true, message };
    case "pattern":
      return { key: name, value: { requiredPattern: limits?.pattern, actualValue: input }, message };
    case "minLength":
    case "maxLength": {
      const value = { requiredLength: limits?.[name], actualLength: lengthOfJson(node.json) };
      return { key: name === "minLength" ? "minlength" : "maxlength", value, message };
    }
    case "min":
    case "max":
      return { key: name, value: { [name]: limits?.[name], actual: input }, message };
    case undefined:
      return { key: rule, value: { message }, message };
  }
}

/** What a validator returns. Of two errors with one key, the first keeps it; `messagesOf` has both. */
export function validationErrorsOf(errors: readonly ControlError[]): ValidationErrors | null {
  if (errors.length === 0) return null;
  const result: ValidationErrors = {};
  for (const { key, value } of errors) if (!Object.hasOwn(result, key)) result[key] = value;
  return result;
}
