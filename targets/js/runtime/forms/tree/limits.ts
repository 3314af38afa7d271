import type { Limits } from "../../schema.js";
import type { FormError } from "./filing.js";

/** How long a value is to a rule on lengths. */
export function lengthOfJson(json: unknown): number {
  return typeof json === "string" || Array.isArray(json) ? json.length : Object.keys(json ?? {}).length;
}

/** Which of its rule's limits an error is about. Frameworks have a key for each, where a server has one for a range. */
export function brokenLimit({ limits = {} }: FormError, json: unknown): keyof Limits | undefined {
  const { required, minLength, maxLength, min, max, pattern, email } = limits;
  // A server may find a blank too long or malformed. A framework's own keys are only for what was typed.
  if (required || (json === null && Object.keys(limits).length > 0)) return "required";
  if (email) return "email";
  if (pattern !== undefined) return "pattern";
  if (minLength !== undefined && (maxLength === undefined || lengthOfJson(json) <= maxLength)) return "minLength";
  if (maxLength !== undefined) return "maxLength";
  if (min !== undefined && (max === undefined || Number(json) < (min + max) / 2)) return "min";
  return max === undefined ? undefined : "max";
}
