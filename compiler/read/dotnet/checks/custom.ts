/** Rules whose meaning is the user's own code. Every one of them comes through `lowerCustomRule`. */

import { serverOnly } from "../../../diagnostics/index.js";
import { binary, constant, message as messageFromText, subject, when } from "../../../model/build.js";
import type { Message, Steps } from "../../../model/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import { type RuleAttribute, rulesAmong } from "../attributes/classify.js";
import { construct } from "../attributes/subclasses.js";
import type { Formatter } from "../attributes/use.js";
import type { Context } from "../context.js";
import type { Method, TypeReference } from "../declarations.js";
import { keptNameIn, keptNameOfType, valuesGivenTo } from "../kept.js";
import { labelOfModel } from "../members/display.js";
import type { Member } from "../members/member.js";
import { formatComposite, plain } from "../messages/composite-format.js";
import { localizedTemplate } from "../messages/conventions.js";
import type { Occasion } from "../messages/message.js";
import { attributeName, simpleName } from "../names.js";
import { inheritedAttributes, lineageOf } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { asyncTwinOf, lowerAsyncRule } from "./asynchronous.js";
import { type Outcome, stepsOf } from "./outcome.js";

export type CustomRule =
  /** `isOnNull` is set for the attribute of a class, where the member that would hold one is null. */
  | (Extract<RuleAttribute, { kind: "custom" }> & { readonly isOnNull?: true })
  /** `IDataErrorInfo`: its indexer for a member, and its `Error` for the model. */
  | { readonly kind: "errorInfo" }
  /** `IValidatableObject.Validate`, as the class `owner` declares it. */
  | { readonly kind: "validate"; readonly owner: ClosedType; readonly method: Method };

/**
 * Where a rule runs. MVC also runs the attributes of a class for each member of that class, null or not. Minimal APIs
 * in .NET 10 file the failure of an attribute on a class under its last member, and with that member's name.
 */
export interface Site extends Context {
  readonly model: ClosedType;
  /** The member that is the `subject`. Without it, the model is. */
  readonly member?: Member;
  /** Set where the server replaces whatever the rule says. */
  readonly message?: Message;
}

/** What a reader of source can make of the user's code. */
export interface CustomCode {
  translate(rule: CustomRule, site: Site): Outcome;
  format(formatter: Formatter, occasion: Occasion, site: Site): Message | undefined;
}

export function lowerCustomRule(rule: CustomRule, site: Site): Outcome {
  const twin = asyncTwinOf(rule, site);
  return twin ? lowerAsyncRule(twin, () => translated(rule, site), site) : translated(rule, site);
}

function translated(rule: CustomRule, site: Site): Outcome {
  const code = rule.kind === "custom" && rule.isModelValidator ? undefined : site.code;
  const message = rule.kind === "custom" ? localizedMessage(rule, site) : undefined;
  return code?.translate(rule, { ...site, message }) ?? { serverOnly: serverOnly("custom-code") };
}

function localizedMessage(
  { attribute, layers }: Extract<RuleAttribute, { kind: "custom" }>,
  site: Site,
): Message | undefined {
  const properties = new Map([...(construct(layers, attribute.arguments)?.properties ?? []), ...attribute.properties]);
  const template = localizedTemplate(attribute, properties, undefined, site);
  if (template === undefined) return undefined;
  const label = site.member?.label ?? labelOfModel(site.model.declaration, site);
  const text = formatComposite(template, [plain(label)]);
  const formatter = layers.flatMap(({ methods }) => methods).find(({ name }) => name === "FormatMessage");
  if (formatter) site.diagnostics.report("message-computed", formatter.source, { code: formatter.name });
  else if (text === undefined) site.diagnostics.report("message-format", attribute.source, { template });
  return formatter || text === undefined ? undefined : messageFromText(text);
}

/** The steps by which MVC runs the attributes of a member's class while the member is null. */
export function classRulesOnNull(member: Member, site: Site): Steps {
  const { type } = member;
  if (site.server.requiredStops || type.kind !== "model" || !type.nullable || !member.isValidated) return [];
  const steps = rulesAmong(inheritedAttributes(lineageOf(type.model, site.declarations)), site).flatMap((rule) =>
    rule.kind === "custom" && !keptOnServer(rule, site)
      ? stepsOf(lowerCustomRule({ ...rule, isOnNull: true }, { ...site, member }))
      : [],
  );
  return when(binary(subject, "===", constant(null)), steps);
}

/** The outcome for a rule that the user keeps on the server. */
export function keptOnServer(rule: RuleAttribute, { kept, declarations }: Context): Outcome | undefined {
  if (kept.isEmpty) return undefined;
  const { attribute } = rule;
  const values = [
    ...valuesGivenTo(attribute),
    ...(rule.kind === "builtin" ? [...rule.use.arguments, ...rule.use.properties.values()] : []),
  ];
  const types = [attribute.type, ...values.flatMap((value) => (value.kind === "type" ? value.type : []))];
  const entryOf = (type: TypeReference): string | undefined => {
    if (type.kind === "array") return undefined;
    const declaration = declarations.find(type.name);
    return declaration ? keptNameOfType(declaration, kept) : kept.among([simpleName(type.name)]);
  };
  const name =
    kept.among([attributeName(attribute)]) ??
    attribute.keptName ??
    [...types.map(entryOf), ...values.map(keptNameIn)].find(Boolean);
  return name === undefined ? undefined : { serverOnly: keptBecauseOf(name) };
}

export function lowerForeignRule({ attribute }: RuleAttribute): Outcome {
  return { serverOnly: serverOnly("attribute-unknown", { attribute: attributeName(attribute) }) };
}
