/** Turns what an attribute's declaration says into steps. */
import { serverOnly } from "../../../diagnostics/index.js";
import { concatenated, inStages, message } from "../../../model/build.js";
import type { Test } from "../../../model/index.js";
import { builtinAttributes } from "../attributes/index.js";
import type { Target } from "../attributes/meaning.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Constant } from "../declarations.js";
import { messageOf } from "../messages/message.js";
import { camelCase } from "../naming.js";
import type { Outcome } from "./outcome.js";

export function lowerBuiltin(use: AttributeUse, target: Target): Outcome {
  const { member, server, diagnostics } = target;
  const unknown = unknownAmong([...use.arguments, ...verdictProperties(use)]);
  if (unknown !== undefined) return { serverOnly: serverOnly("argument-unknown", { argument: unknown }) };
  if (member.type.kind === "opaque" && use.builtin !== "Required") return { serverOnly: member.type.reason };
  const meaning = builtinAttributes.get(use.builtin)?.(use, target);
  if (!meaning) throw new Error(`${use.builtin} is not in the table of attributes.`);
  if ("serverOnly" in meaning) return meaning;

  const { failsWhen, limits, throws, mistake } = meaning;
  if (mistake)
    diagnostics.report("attribute-misused", use.source, { attribute: use.builtin, member: member.name, mistake });
  if (failsWhen.kind === "constant" && !failsWhen.value) return { steps: [] };
  const test: Test = {
    kind: "test",
    rule: camelCase(use.builtin),
    failsWhen,
    message: messageOf(use, member.label, meaning, target),
    limits: limits && Object.keys(limits).length > 0 ? limits : undefined,
    source: use.source,
  };
  if (!throws || !server.showsExceptions) return { steps: [test] };
  return { steps: inStages([{ ...test, failsWhen: throws.when, message: message(throws.text) }], [test]) };
}

/** The properties that bear on a verdict. A message that cannot be had never costs the rule. */
const decisive = new Set([
  "AllowEmptyStrings",
  "Extensions",
  "MaximumIsExclusive",
  "MinimumIsExclusive",
  "MinimumLength",
  "ParseLimitsInInvariantCulture",
]);

function verdictProperties({ properties }: AttributeUse): Constant[] {
  if (properties.size === 0) return [];
  return [...properties].filter(([name]) => decisive.has(name)).map(([, value]) => value);
}

function unknownAmong(constants: readonly Constant[]): string | undefined {
  const all = concatenated(constants.map((constant) => (constant.kind === "array" ? constant.items : [constant])));
  return all.find((constant) => constant.kind === "unknown")?.text;
}
