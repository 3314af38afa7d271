/** Which types are models. */
import type { ReadRequest } from "../reader.js";
import { mentionParameterRules, requestBodies } from "./actions.js";
import { rulesAmong } from "./attributes/classify.js";
import { validateMethodOf } from "./checks/model.js";
import { type Context, recallFor } from "./context.js";
import type { Attribute } from "./declarations.js";
import { buddyOf, declaredMembers, lentAttributes } from "./members/declared.js";
import { membersOf } from "./members/index.js";
import { buddyAttributes } from "./members/owner.js";
import { attributeName } from "./names.js";
import { converterOfModel } from "./types/converters.js";
import { derivedTypesOf } from "./types/derived.js";
import { close, inheritedAttributes, lineageOf } from "./types/lineage.js";
import { type ClosedType, innermost } from "./types/member-type.js";
import { namedAs, qualifiedNameOf } from "./types/named.js";

/** The models, each once, with all that they hold. */
export function selectModels(selects: ReadRequest["selects"], context: Context): ClosedType[] {
  const { candidates } = context.declarations;
  const types = candidates
    .filter(({ kind, isStatic }) => (kind === "class" || kind === "struct") && !isStatic)
    .map((type) => close(type));
  if (selects)
    return withHeld(
      types.filter((type) => selects(namedAs(type).name, qualifiedNameOf(type.declaration))),
      context,
    );

  mentionParameterRules(context);
  const buddies = new Set(
    types.map((type) => buddyOf(lineageOf(type, context.declarations), buddyAttributes, context)?.id),
  );
  const annotated = types.filter((type) => !buddies.has(type.id) && hasRules(type, context));
  const isOnlyBase = (type: ClosedType): boolean =>
    type.declaration.typeParameters.length > 0 ||
    (type.declaration.isAbstract && converterOfModel(type, context) !== undefined);
  const bodies = [...requestBodies(context), ...judgedTypes(context)];
  const models = withHeld([...annotated.filter((type) => !isOnlyBase(type)), ...bodies], context);

  // An open generic type, or an abstract one that a converter reads, is a model only if its rules would else be lost.
  const used = new Set(
    models.flatMap((model) => lineageOf(model, context.declarations).layers.map(({ declaration }) => declaration)),
  );
  return withHeld([...models, ...annotated.filter(({ declaration }) => !used.has(declaration))], context);
}

function judgedTypes({ validators, declarations }: Context): ClosedType[] {
  const candidates = new Set(declarations.candidates);
  return validators.judged
    .filter(({ type, isInput }) => isInput || candidates.has(type.declaration))
    .map(({ type }) => type);
}

/** Whether a type, or one that it holds, has rules beside those of validators. */
export function holdsRules(type: ClosedType, context: Context): boolean {
  return withHeld([type], context).some((held) => hasRules(held, context));
}

function hasRules(type: ClosedType, context: Context): boolean {
  return recallFor(type, "has rules", context, () => findsRules(type, context));
}

function findsRules(type: ClosedType, context: Context): boolean {
  const lineage = lineageOf(type, context.declarations);
  const members = declaredMembers(lineage).map(({ property }) => property);
  const parameters = type.declaration.isRecord ? type.declaration.constructors.flatMap((c) => c.parameters) : [];
  const ofMembers: Attribute[] = [
    ...[...members, ...parameters].flatMap((declared) => declared.attributes),
    ...[...lentAttributes(buddyOf(lineage, buddyAttributes, context), context).values()].flat(),
  ];
  const attributes = [...inheritedAttributes(lineage), ...ofMembers];
  const hasColumns =
    context.server.columnRules && attributes.some((attribute) => attributeName(attribute) === "Column");
  // An attribute from a package may be a rule where there is data to validate. On a controller, a component or another
  // heir of a package's class, it is most likely that package's own.
  const holdsData = parameters.length > 0 || members.some(({ setter }) => setter === "public");
  const mayBeRule = (attribute: Attribute): boolean =>
    holdsData && (!lineage.foreignBase || ofMembers.includes(attribute));
  const hasAttributes = rulesAmong(attributes, context).some(
    ({ kind, attribute }) => kind !== "foreign" || mayBeRule(attribute),
  );
  return hasAttributes || hasColumns || validateMethodOf(lineage, context) !== undefined;
}

function withHeld(roots: readonly ClosedType[], context: Context): ClosedType[] {
  const models = new Map(roots.map((root) => [root.id, root]));
  for (const model of models.values()) {
    const types = membersOf(model, context).flatMap(({ isSent, type }) => (isSent ? [innermost(type)] : []));
    const held = types.flatMap((type) => (type.kind === "model" ? [type.model] : []));
    const derived = derivedTypesOf(model, context)?.types.map(({ type }) => type) ?? [];
    for (const type of [...held, ...derived]) models.set(type.id, type);
  }
  return [...models.values()];
}
