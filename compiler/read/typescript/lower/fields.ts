/** What declarations and forms need to know of a field. None of it decides a verdict. */

import type { Display, Field, InputKind, Steps, ValueType } from "../../../model/index.js";
import { nodesIn } from "../../../model/walk.js";
import { anyValue } from "../carry/probe.js";
import { jsonOf } from "../evaluate/json.js";
import { pathOf } from "../evaluate/kept.js";
import { ObjectValue, type Value } from "../evaluate/values.js";
import { ofKind, type Validation } from "../metadata/registration.js";
import { skipsNull, skipsUndefined } from "../pipes/options.js";
import { descriptionOf } from "../types/registry.js";
import { words } from "../words.js";
import { converterOnArrival } from "./arrival.js";
import { classesIn } from "./casts.js";
import type { RuleSite } from "./rule-site.js";
import { standardKeysOf, valueTypeOf } from "./value-types.js";

const inputsByRule: readonly (readonly [string, InputKind])[] = [
  ["isEmail", "email"],
  ["isUrl", "url"],
  ["isPhoneNumber", "tel"],
  ["isMobilePhone", "tel"],
  ["isStrongPassword", "password"],
];

export function fieldOf(site: RuleSite, steps: Steps): Field {
  const { field, reading } = site;
  const { name, jsonName, property, missing, source } = field;
  // A form gives a model controls that check themselves, so only an object that the client checks is one.
  const held = classesIn(field.cast);
  const isChecked = nodesIn(steps).some(({ kind }) => kind === "enter");
  const isBound = isChecked || nodesIn(field.converter ? [field.converter] : []).some(({ kind }) => kind === "binder");
  const declared = valueTypeOf(field, { checked: isChecked ? held : [], bound: isBound ? held : [] }, reading);
  const type = isSkipped(null, site) ? { ...declared, nullable: true } : declared;
  const isMarkedOptional = property?.node.questionToken !== undefined;
  return {
    name: jsonName,
    declaredName: name,
    type,
    optional:
      isMarkedOptional ||
      field.isAssigned ||
      field.initial !== undefined ||
      field.exposure === "excluded" ||
      isSkipped(undefined, site),
    converter: converterOnArrival(field, site.model.chain.arrival),
    whenMissing: { kind: "value", value: missing },
    ...(field.initial !== undefined && property && { initialName: pathOf(property.node).join(".") }),
    whenBlank: { kind: takesNullForBlank(site) ? "null" : "omitted" },
    display: displayOf(site, type),
    source,
  };
}

/** Whether the field's rules are known to be passed over for this value. */
function isSkipped(value: null | undefined, { field, model, reading }: RuleSite): boolean {
  const isSkippedByPipe =
    (value === null ? skipsNull : skipsUndefined)(model.pipe) && ofKind(field.validations, "defined").length === 0;
  return (
    isSkippedByPipe ||
    ofKind(field.validations, "condition").some(({ test }) => {
      if (typeof test === "string") return test === "present" || value === undefined;
      return reading.evaluator.call(test.code, [anyValue, value]) === false;
    })
  );
}

/** Null clears a value, so it is sent wherever it does as well as absence. A transform may throw on it. */
function takesNullForBlank(site: RuleSite): boolean {
  const { field, model } = site;
  if (field.initial !== undefined || field.transforms.length > 0 || field.doubt) return false;
  // As text, null is an empty string. A later pipe may skip other values than the first.
  const arrivals = [model.chain, ...(model.chain.alternatives ?? [])].map(({ arrival }) => arrival);
  if (!arrivals.includes("json") || nullAwakensRules(site)) return false;
  if (model.chain.pipes.some((pipe) => skipsNull(pipe) !== skipsNull(model.pipe))) return false;
  if (isSkipped(null, site)) return true;
  return field.validations.length > 0 && field.validations.every(takesNullAsMissing) && !skipsUndefined(model.pipe);
}

/** Under `@ValidateIf((user) => user.password !== undefined)`, a blank password must not ask for the old one. */
function nullAwakensRules({ field, model, reading }: RuleSite): boolean {
  return model.conditions.some(({ test }) => {
    if (typeof test === "string") return false;
    const verdictOn = (value: Value): Value =>
      reading.evaluator.call(test.code, [new ObjectValue([[field.name, value]])]);
    return verdictOn(null) === true && verdictOn(undefined) === false;
  });
}

const comparingRules = words("equals notEquals isIn isNotIn");

function takesNullAsMissing(rule: Validation): boolean {
  if (!("validator" in rule) || rule.options.validateIf) return false;
  return rule.validator.kind === "standard" && !comparingRules.has(rule.validator.key);
}

function displayOf({ field, reading }: RuleSite, type: ValueType): Display {
  const description = field.property && descriptionOf(field.property.node, reading.evaluator.project.kept);
  const keys = standardKeysOf(field);
  const byRule = inputsByRule.find(([key]) => keys.has(key))?.[1];
  const input = type.kind === "text" && (byRule ?? (/password(Confirm\w*)?$/i.test(field.name) && "password"));
  const initial = jsonOf(field.initial);
  return {
    label: field.name,
    ...(description && { description }),
    ...(input && { input }),
    ...(initial !== undefined && { initial }),
  };
}
