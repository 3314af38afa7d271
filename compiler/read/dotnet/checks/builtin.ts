/** Turns what an attribute's declaration says into steps. */

import { serverOnly } from "../../../diagnostics/index.js";
import { concatenated, inStages, message } from "../../../model/build.js";
import type { Test } from "../../../model/index.js";
import { builtinAttributes } from "../attributes/index.js";
import type { Target } from "../attributes/meaning.js";
import type { AttributeUse } from "../attributes/use.js";
import type { Constant } from "../declarations.js";
import { localizedTemplate } from "../messages/conventions.js";
import { withDefaultMessage } from "../messages/localizer.js";
import { messageOf, type Wording } from "../messages/message.js";
import { camelCase } from "../naming.js";
import { isFile } from "../types/member-type.js";
import { isMinimal10, isMinimal11 } from "../versions.js";
import type { Site } from "./custom.js";
import type { Outcome } from "./outcome.js";

/** A rule under rulecast's own annotations has no .NET model. */
type BuiltinSite = Target & Partial<Pick<Site, "model">>;

/** They look as if they checked a file's name or size, but take only a string or a collection. */
const rejectEveryFile = new Set(["FileExtensions", "Length", "MaxLength", "MinLength", "StringLength"]);

export function lowerBuiltin(use: AttributeUse, target: BuiltinSite): Outcome {
  const { member, server, diagnostics } = target;
  const unknown = unknownAmong([...use.arguments, ...verdictProperties(use)]);
  if (unknown !== undefined) return { serverOnly: serverOnly("argument-unknown", { argument: unknown }) };
  const isKnown = use.builtin === "Required" || (isFile(member.type) && rejectEveryFile.has(use.builtin));
  if (member.type.kind === "opaque" && !isKnown) return { serverOnly: member.type.reason };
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
    message: messageOf(withLocalizedTemplate(use, meaning, target), member.label, meaning, target),
    limits: limits && Object.keys(limits).length > 0 ? limits : undefined,
    source: use.source,
  };
  // Only there does the text of an exception become the message.
  if (!throws || !isMinimal10(server)) return { steps: [test] };
  return { steps: inStages([{ ...test, failsWhen: throws.when, message: message(throws.text) }], [test]) };
}

function withLocalizedTemplate(use: AttributeUse, { template }: Wording, target: BuiltinSite): AttributeUse {
  const { model, member } = target;
  if (!model || !isMinimal11(target.server)) return use;
  const attribute = member.attributes.find(({ source }) => source === use.source);
  const defaultKey = withDefaultMessage.has(use.builtin) ? template : undefined;
  const value = attribute && localizedTemplate(attribute, use.properties, defaultKey, { ...target, model });
  if (value === undefined) return use;
  return { ...use, formatter: undefined, properties: new Map([["ErrorMessage", { kind: "string", value }]]) };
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
