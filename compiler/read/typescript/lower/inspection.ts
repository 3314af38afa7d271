/** What the code of a class's rules does to its fields, beside judging them. */
import { anyValue, Probe, trace } from "../carry/probe.js";
import { frozen } from "../evaluate/frozen.js";
import { settled, type Value } from "../evaluate/values.js";
import { isValidation, type OfKind, ofKind, type Registration } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { words } from "../words.js";
import { type Cast, classesIn } from "./casts.js";
import { constraintOf } from "./constraints.js";
import { changedBy, type Doubt } from "./doubt.js";

/** As much of a field's plan as is looked at, or changed, here. */
interface Field {
  readonly name: string;
  readonly cast: Cast;
  readonly validations: readonly Registration[];
  readonly transforms: readonly Registration[];
  readonly isInspected: boolean;
  readonly doubt: Doubt | undefined;
}

const inspectingRules = words("arrayUnique isNotEmptyObject");

/** Whether a transform or a validator of the field itself sees each key of the value. */
export function inspectsOwnValue(registrations: readonly Registration[]): boolean {
  const looksInside = ({ validator }: OfKind<"validator">): boolean =>
    validator.kind === "custom" || (validator.kind === "standard" && inspectingRules.has(validator.key));
  return ofKind(registrations, "transform").length > 0 || ofKind(registrations, "validator").some(looksInside);
}

/** Marks the fields into whose models any rule of the class looks, and doubts those to which one writes. */
export function withEffectsOfCode<F extends Field>(fields: readonly F[], reading: Reading): readonly F[] {
  const rules = fields.flatMap(({ validations, transforms }) => validations.concat(transforms)).filter(hasCode);
  if (rules.length === 0) return fields;
  const holders = fields.filter(({ cast }) => classesIn(cast).length > 0);
  const values = new Map(holders.map(({ name }) => [name, new Probe()]));
  const traces = rules.map((rule) => {
    // A transform is handed the body, which holds no models.
    const model = new Probe(rule.kind === "transform" ? [] : values);
    settled(() => traceRule(rule, model, values.get(String(rule.property)) ?? anyValue, reading));
    return { rule, model };
  });
  return fields.map((field) => {
    const value = values.get(field.name);
    const writer = traces.find(({ model }) => model.mayWrite(field.name))?.rule;
    return {
      ...field,
      isInspected: field.isInspected || (value !== undefined && seesKeys(value, field.cast, reading)),
      doubt: field.doubt ?? (writer && changedBy(writer, field.name)),
    };
  });
}

function hasCode(rule: Registration): boolean {
  if (!isValidation(rule) || rule.options.validateIf) return true;
  return rule.kind === "condition"
    ? typeof rule.test !== "string"
    : "validator" in rule && rule.validator.kind === "custom";
}

function traceRule(rule: Registration, object: Probe, value: Value, reading: Reading): void {
  if (rule.kind === "transform") trace(rule.code, [new Probe(Object.entries({ obj: object, key: rule.property }))]);
  if (!isValidation(rule)) return;
  if (rule.kind === "condition" && typeof rule.test !== "string") trace(rule.test.code, [object, value]);
  if (rule.options.validateIf) trace(rule.options.validateIf, [object, value]);
  if (!("validator" in rule) || rule.validator.kind !== "custom") return;
  const args = new Probe(Object.entries({ object, property: rule.property, constraints: frozen(rule.constraints) }));
  trace(constraintOf(rule.validator, reading)?.validate, [anyValue, args]);
}

/** To read a declared property is not to see whether it, or any other key, is there. */
function seesKeys({ escapes, reads }: Probe, cast: Cast, { metadata }: Reading): boolean {
  return escapes || classesIn(cast).some((type) => [...reads].some((key) => !metadata.properties(type).has(key)));
}
