/** In a query string or in form data, every value is text by the time that class-transformer gets it. */
import { call, constant, subject } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { lambda } from "../expressions.js";
import type { Arrival } from "../pipes/options.js";
import type { BoundField } from "./bound-model.js";
import { isEntered } from "./converters.js";
import type { RuleSite } from "./rule-site.js";
import { standardKeysOf } from "./value-types.js";

/** The object that the server's parser makes of the one that is sent. */
export function parsedBody(arrival: Arrival): Expression {
  return arrival === "json" ? subject : call("membersAsText", subject, constant(arrival === "brackets"));
}

/** A form converts each field by itself, without the body around it. */
export function converterOnArrival(
  { converter, missing, doubt }: BoundField,
  arrival: Arrival,
): Expression | undefined {
  if (arrival === "json" || doubt) return converter;
  return call("fromText", constant(arrival === "brackets"), lambda([], missing), ...(converter ? [converter] : []));
}

/** Such a field looks right, but no query gives it a value that passes, or that its model is checked on. */
export function reportUnreachable({ field, model, reading }: RuleSite): void {
  const { arrival } = model.chain;
  if (arrival === "json" || field.doubt || field.transforms.length > 0) return;
  const keys = standardKeysOf(field);
  if (field.cast === "Object" && ["isInt", "isNumber", "isBoolean", "isDate"].some((key) => keys.has(key))) {
    reading.diagnostics.report("text-not-converted", field.source, { field: field.name });
  }
  if (arrival === "flat" && isEntered(field)) {
    reading.diagnostics.report("query-not-nested", field.source, { field: field.name });
  }
}
