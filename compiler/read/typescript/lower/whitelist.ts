/** What the pipe refuses before it runs any rule. */
import { binary, call, constant, message, subject, undefinedValue } from "../../../model/build.js";
import type { Check, Expression } from "../../../model/index.js";
import type { Reading } from "../reading.js";
import type { BoundField, BoundModel } from "./bound-model.js";

const report: Expression = { kind: "report" };

export function refusesUnknownValue({ pipe, order, doubt, fields }: BoundModel): boolean {
  return pipe.forbidUnknownValues && order.length === 0 && !doubt && ![...fields.values()].some((field) => field.doubt);
}

export function pipeChecks(model: BoundModel, reading: Reading): Check[] {
  if (refusesUnknownValue(model)) return [effect("unknown value", call("refuseUnknownValue", subject, report))];
  if (!model.pipe.forbidNonWhitelisted || model.doubt) return [];
  const fields = [...model.fields.values()];
  // A member that is named like a method is never copied, and so never noticed.
  const names = new Set([...fields.flatMap(({ name, jsonName }) => [name, jsonName]), ...model.methods]);
  return [
    effect(
      "unknown members",
      call("refuseOthers", subject, report, { kind: "once", hint: "known members", value: constant([...names]) }),
    ),
    ...fields
      .filter((field) => field.validations.length === 0 && !field.doubt)
      .flatMap((field) => unlisted(field, model, reading)),
  ];
}

function effect(name: string, run: Expression): Check {
  return { name, steps: [{ kind: "run", effect: run }] };
}

/** A field that is declared, but has no rule to put it on the whitelist. */
function unlisted(field: BoundField, { named }: BoundModel, { diagnostics }: Reading): Check[] {
  const { name, jsonName, isAlwaysThere, source } = field;
  if (isAlwaysThere) diagnostics.report("never-whitelisted", source, { model: named.name, field: name });
  else if (field.reading === "excluded") return [];
  const failsWhen = isAlwaysThere ? constant(true) : binary(subject, "!==", undefinedValue);
  const test = {
    kind: "test",
    rule: "whitelistValidation",
    failsWhen,
    message: message(`property ${name} should not exist`),
    source,
  } as const;
  return [{ field: jsonName, steps: [test] }];
}
