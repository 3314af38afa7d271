/** Which values the user's code looks into. Those must have the very keys that they have on the server. */
import { anyValue, Probe, trace } from "../carry/probe.js";
import { frozen } from "../evaluate/frozen.js";
import { settled, type Value } from "../evaluate/values.js";
import { type OfKind, ofKind, type Registration, type Validation } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { words } from "../words.js";
import { type Cast, classesIn } from "./casts.js";
import { constraintOf } from "./constraints.js";

interface Field {
  readonly name: string;
  readonly cast: Cast;
  readonly validations: readonly Registration<Validation>[];
}

const inspectingRules = words("arrayUnique isNotEmptyObject");

/** Whether a transform or a validator of the field itself sees each key of the value. */
export function inspectsOwnValue(registrations: readonly Registration[]): boolean {
  const looksInside = ({ validator }: OfKind<"validator">): boolean =>
    validator.kind === "custom" || (validator.kind === "standard" && inspectingRules.has(validator.key));
  return ofKind(registrations, "transform").length > 0 || ofKind(registrations, "validator").some(looksInside);
}

/** The fields that hold a model, of which some code of their class reads more than the declared properties. */
export function inspectedModelsAmong(fields: readonly Field[], reading: Reading): Field[] {
  const holders = fields.filter(({ cast }) => classesIn(cast).length > 0);
  if (holders.length === 0) return [];
  const probes = new Map(holders.map(({ name }) => [name, new Probe()]));
  const model = new Probe(probes);
  for (const { name, validations } of fields) {
    for (const rule of validations) settled(() => traceRule(rule, model, probes.get(name) ?? anyValue, reading));
  }
  return holders.filter(({ name, cast }) => {
    const { escapes, reads } = probes.get(name) as Probe;
    const isDeclared = (key: string): boolean =>
      classesIn(cast).every((type) => reading.metadata.properties(type).has(key));
    return escapes || ![...reads].every(isDeclared);
  });
}

function traceRule(rule: Registration<Validation>, object: Probe, value: Value, reading: Reading): void {
  if (rule.kind === "condition" && typeof rule.test !== "string") trace(rule.test.code, [object, value]);
  if (rule.options.validateIf) trace(rule.options.validateIf, [object, value]);
  if (!("validator" in rule) || rule.validator.kind !== "custom") return;
  const args = new Probe(Object.entries({ object, constraints: frozen(rule.constraints) }));
  trace(constraintOf(rule.validator, reading)?.validate, [anyValue, args]);
}
