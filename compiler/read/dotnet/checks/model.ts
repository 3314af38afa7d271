/** The rules on a model as a whole. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Check, Rule } from "../../../model/index.js";
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import type { Context } from "../context.js";
import { isHiddenDerivedType } from "../members/generated.js";
import { membersOf } from "../members/index.js";
import { annotations, attributeName, simpleName } from "../names.js";
import { inheritedAttributes, interfacesOf, type Lineage, lineageOf } from "../types/lineage.js";
import { asyncTwinOf, asyncValidatable, miniAsyncValidatable, validateAsyncOf } from "./asynchronous.js";
import { type CustomRule, keptOnServer, lowerCustomRule, lowerForeignRule, type Site } from "./custom.js";
import { type Outcome, reasonOf, stepsOf } from "./outcome.js";

export interface ModelRules {
  /** These join the members' stage. */
  readonly ofMembers: readonly Check[];
  /** These follow it. */
  readonly stages: readonly (readonly Check[])[];
  readonly rules: readonly Rule[];
}

interface Lowered extends Pick<Rule, "name" | "source"> {
  readonly outcome: Outcome;
}

export function lowerModelRules(site: Site): ModelRules {
  const lineage = lineageOf(site.model, site.declarations);
  const attributes = rulesAmong(inheritedAttributes(lineage), site).map((rule): Lowered => {
    return { name: attributeName(rule.attribute), source: rule.attribute.source, outcome: lowerClassRule(rule, site) };
  });
  const errorInfo = lowerErrorInfo(lineage, site);
  const methods = [...lowerValidateMethods(lineage, site), ...errorInfo];
  const isHidden = isHiddenDerivedType(
    lineage.layers.map(({ declaration }) => declaration),
    site,
  );
  const all = [...attributes, ...methods];
  if (isHidden) {
    const { declaration } = site.model;
    site.diagnostics.report("derived-type-hidden", declaration.source, { type: declaration.name });
    return { ofMembers: [], stages: [], rules: all.map(({ name, source }) => ({ name, source })) };
  }

  const checksOf = (stage: readonly Lowered[]): Check[] =>
    stage.map(({ name, outcome }) => ({ name, steps: stepsOf(outcome) }));
  // The pipelines that stop at a failed `[Required]` also stop at a failed attribute on the class.
  const stages = site.server.requiredStops ? [attributes, methods] : [all];
  return {
    ofMembers: errorInfo.flatMap(({ ofMembers }) => ofMembers),
    stages: stages.map(checksOf),
    rules: all.map(({ name, source, outcome }) => ({ name, source, ...reasonOf(outcome) })),
  };
}

function lowerClassRule(rule: RuleAttribute, site: Site): Outcome {
  const kept = keptOnServer(rule, site);
  if (kept) return kept;
  if (rule.kind !== "custom") return lowerForeignRule(rule);
  if (site.server.engine === "miniValidation") return { serverOnly: serverOnly("class-rule-on-holder") };
  return lowerCustomRule(rule, site);
}

function lowerValidateMethods(lineage: Lineage, site: Site): Lowered[] {
  const lowered: Lowered[] = [];
  const validate = validateMethodOf(lineage, site);
  if (validate) {
    const outcome = lowerCustomRule(validate, site);
    // The two methods of an `IAsyncValidatableObject` are one rule, which is named after the one that matters.
    const twin = "serverOnly" in outcome ? asyncTwinOf(validate, site) : undefined;
    lowered.push({ name: twin ? "ValidateAsync" : "Validate", source: (twin ?? validate.method).source, outcome });
  }
  const awaited = site.server.engine === "miniValidation" && validateAsyncOf(lineage, miniAsyncValidatable, site);
  if (awaited) {
    const outcome = { serverOnly: serverOnly("rule-asynchronous") };
    lowered.push({ name: "ValidateAsync", source: awaited.source, outcome });
  }
  return lowered;
}

/** The `Validate` that the server calls: the most derived one, if the type is an `IValidatableObject`. */
export function validateMethodOf(
  lineage: Lineage,
  context: Context,
): Extract<CustomRule, { kind: "validate" }> | undefined {
  const names = interfacesOf(lineage, context.declarations);
  // A base class from a package may be the one that implements the interface.
  if (!names.has(`${annotations}.IValidatableObject`) && !names.has(asyncValidatable) && !lineage.foreignBase)
    return undefined;
  for (const owner of lineage.layers) {
    const method = owner.declaration.methods.find(({ name, parameters: [first, second] }) => {
      // FluentValidation's context has the same name, and a type argument.
      const type = first && "arguments" in first.type && first.type.arguments.length === 0 ? first.type.name : "";
      return /(?:^|\.)Validate$/.test(name) && simpleName(type) === "ValidationContext" && !second;
    });
    if (method) return { kind: "validate", owner, method };
  }
  return undefined;
}

/** Of all the pipelines, only MVC 5 asks an `IDataErrorInfo`: about each member, and after them about the model. */
function lowerErrorInfo(lineage: Lineage, site: Site): (Lowered & { readonly ofMembers: readonly Check[] })[] {
  const { isFramework, binder } = site.server;
  if (
    !isFramework ||
    binder !== "form" ||
    !interfacesOf(lineage, site.declarations).has("System.ComponentModel.IDataErrorInfo")
  )
    return [];
  const members = membersOf(site.model, site).filter(({ isSent, name }) => isSent && name.toLowerCase() !== "error");
  const asked = members.map((member) => ({
    member,
    outcome: lowerCustomRule({ kind: "errorInfo" }, { ...site, member }),
  }));
  const refused = asked.find(({ outcome }) => "serverOnly" in outcome);
  return [
    {
      name: "IDataErrorInfo",
      source: site.model.declaration.source,
      outcome: refused?.outcome ?? lowerCustomRule({ kind: "errorInfo" }, site),
      ofMembers: asked.map(({ member, outcome }) => ({
        field: member.jsonName,
        name: `${member.name} info`,
        steps: stepsOf(outcome),
      })),
    },
  ];
}
