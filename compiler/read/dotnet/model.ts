import type { Field, Model } from "../../model/index.js";
import { adviseOnMember } from "./advice.js";
import { fieldOf } from "./binding/field.js";
import { bindingOf } from "./binding/index.js";
import { postingOf } from "./binding/posting.js";
import type { Site } from "./checks/custom.js";
import { lowerMemberRules } from "./checks/member.js";
import { lowerModelRules, type ModelRules } from "./checks/model.js";
import type { Context } from "./context.js";
import type { TypeDeclaration } from "./declarations.js";
import { membersOf } from "./members/index.js";
import { isEmptyBase } from "./types/framework-bases.js";
import { lineageOf, shortName } from "./types/lineage.js";
import type { ClosedType } from "./types/member-type.js";
import { namedAs } from "./types/named.js";

export function lowerModel(model: ClosedType, context: Context): Model {
  const site: Site = { model, ...context };
  const members = membersOf(model, context).map((member) => ({ member, ...lowerMemberRules(member, site) }));
  for (const lowered of members) adviseOnMember(lowered.member, lowered, context);
  const { foreignBase } = lineageOf(model, context.declarations);
  if (foreignBase && !isEmptyBase(foreignBase))
    context.diagnostics.report("base-unknown", model.declaration.source, { base: shortName(foreignBase) });

  const fields: Field[] = members
    .filter(({ member }) => member.isSent)
    .map(({ member, presence, remote, choices }) => {
      const plain = withInitialName(fieldOf(member, presence, context), model, context);
      const field = choices ? { ...plain, display: { ...plain.display, choices } } : plain;
      return remote ? { ...field, remote } : field;
    });
  const whole = afterRemovedErrors(lowerModelRules(site), model, context);
  const stages = [[...members.map(({ check }) => check), ...whole.ofMembers], ...whole.stages];
  const posted = postingOf(context);
  return {
    ...namedAs(model),
    fields,
    ...(posted && { posted }),
    binding: bindingOf(model, context),
    stages: stages.map((stage) => stage.filter(({ steps }) => steps.length > 0)).filter((stage) => stage.length > 0),
    rules: [...members.flatMap(({ rules }) => rules), ...whole.rules],
    server: context.server.description,
  };
}

function withInitialName(field: Field, model: ClosedType, { declarations }: Context): Field {
  if (field.display.initial === undefined) return field;
  const { declaredName } = field;
  const givesValue = ({ properties, fields, constructors }: TypeDeclaration): boolean =>
    [...properties, ...fields].some(({ name }) => name === declaredName) ||
    constructors.some(({ assignments }) => assignments.has(declaredName));
  const owner = lineageOf(model, declarations).layers.find(({ declaration }) => givesValue(declaration)) ?? model;
  return { ...field, initialName: `${owner.declaration.name}.${declaredName}` };
}

/** The server skips these rules while a member is invalid, even if the action then removes that member's errors. */
function afterRemovedErrors(whole: ModelRules, { declaration }: ClosedType, { server }: Context): ModelRules {
  const removed = server.supplied.find(
    ({ type, timing }) => type === declaration.fullName && timing === "errorsRemoved",
  );
  if (!removed) return whole;
  return { ofMembers: [], stages: [], rules: whole.rules.map((rule) => ({ ...rule, serverOnly: removed.reason })) };
}
