/** What the pipe refuses before it runs any rule. */
import { call, constant, message, once, subject } from "../../../model/build.js";
import type { Check, Expression } from "../../../model/index.js";
import { isDefined, report } from "../expressions.js";
import type { Reading } from "../reading.js";
import type { BoundField, BoundModel } from "./bound-model.js";

export function pipeChecks(model: BoundModel, { diagnostics }: Reading): Check[] {
  const { pipe, order, named, methods } = model;
  const fields = [...model.fields.values()];
  if (model.doubt) return [];
  if (pipe.forbidUnknownValues && order.length === 0 && !fields.some(({ doubt }) => doubt)) {
    return [effect("unknown value", call("refuseUnknownValue", subject, report))];
  }
  if (!pipe.forbidNonWhitelisted) return [];

  // A bound model has a key for every field. Those that the server's instance has too are refused as other members.
  const unlisted = fields.filter(({ validations, doubt }) => validations.length === 0 && !doubt);
  const refused = unlisted.filter(({ isAlwaysThere }) => isAlwaysThere);
  for (const { name, source } of refused) {
    diagnostics.report("never-whitelisted", source, { model: named.name, field: name });
  }
  const fieldNames = fields
    .filter((field) => !refused.includes(field))
    .flatMap(({ jsonName, otherName }) => [jsonName, otherName ?? jsonName]);
  // A member that is named like a method is never copied, and so never noticed.
  const allowed = once("known members", constant([...new Set([...fieldNames, ...methods])]));
  return [
    effect("unknown members", call("refuseOthers", subject, report, allowed)),
    ...unlisted.filter(({ isAlwaysThere, exposure }) => !isAlwaysThere && exposure !== "excluded").map(refusedIfSent),
  ];
}

function effect(name: string, run: Expression): Check {
  return { name, steps: [{ kind: "run", effect: run }] };
}

function refusedIfSent({ name, jsonName, source }: BoundField): Check {
  const failsWhen = isDefined(subject);
  const words = message(`property ${name} should not exist`);
  return { field: jsonName, steps: [{ kind: "test", rule: "whitelistValidation", failsWhen, message: words, source }] };
}
