import type { Report } from "../report.js";

/** A server's JSON parser speaks of byte positions and CLR types. These stand in for its messages. */
export const mismatches = {
  required: "The {0} field is required.",
  text: "The field {0} must be text.",
  character: "The field {0} must be a single character.",
  boolean: "The field {0} must be true or false.",
  number: "The field {0} must be a number.",
  integer: "The field {0} must be a whole number.",
  size: "The field {0} is too large or too small.",
  date: "The field {0} must be a date.",
  time: "The field {0} must be a time.",
  list: "The field {0} must be a list.",
  object: "The field {0} must be an object.",
  other: "The field {0} is invalid.",
};

/** Files that a value cannot be converted. Null where a value type belongs is a blank input, and reads so. */
export function refuse(json: unknown, report: Report, message: string): undefined {
  return json === null ? report.mismatch(mismatches.required, "required") : report.mismatch(message);
}
