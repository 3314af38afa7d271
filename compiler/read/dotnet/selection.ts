/** Which types are models. */
import { nameList } from "../name-list.js";
import type { ReadRequest } from "../reader.js";
import { rulesAmong } from "./attributes/classify.js";
import { validateMethodOf } from "./checks/model.js";
import { type Context, recallFor } from "./context.js";
import type { Attribute, Declarations } from "./declarations.js";
import type { Receiver } from "./endpoints/receiver.js";
import { buddyOf, declaredMembers, lentAttributes } from "./members/declared.js";
import { membersOf } from "./members/index.js";
import { buddyAttributes } from "./members/owner.js";
import { attributeName } from "./names.js";
import { SettingsTypes } from "./settings-types.js";
import { converterOfModel } from "./types/converters.js";
import { derivedTypesOf } from "./types/derived.js";
import { close, inheritedAttributes, lineageOf } from "./types/lineage.js";
import { type ClosedType, innermost } from "./types/member-type.js";
import { namedAs, qualifiedNameOf } from "./types/named.js";
import { resolveType } from "./types/resolve.js";
import type { Validators } from "./validators.js";

/** The types that are models by what they are, or by the user's choice, whether a handler receives them or not. */
export class Candidates {
  readonly chosen: readonly ClosedType[];
  /** Open generic types with rules, and abstract ones that a converter reads. */
  readonly onlyBases: readonly ClosedType[];
  readonly #declarations: Declarations;
  readonly #request: ReadRequest;
  readonly #ids: ReadonlySet<string>;
  /** The ids of the types that a method asks for as a body. */
  readonly #bodies = new Set<string>();
  #settings: SettingsTypes | undefined;

  constructor(
    declarations: Declarations,
    request: ReadRequest,
    validators: Validators,
    contextOf: (type: ClosedType) => Context,
  ) {
    this.#declarations = declarations;
    this.#request = request;
    const { selects } = request;
    const types = declarations.candidates
      .filter(({ kind, isStatic }) => (kind === "class" || kind === "struct") && !isStatic)
      .map((type) => close(type));
    if (selects) {
      this.chosen = types.filter((type) => selects(namedAs(type).name, qualifiedNameOf(type.declaration)));
      this.onlyBases = [];
    } else {
      const annotated = annotatedAmong(types, contextOf);
      const isOnlyBase = (type: ClosedType): boolean =>
        type.declaration.typeParameters.length > 0 ||
        (type.declaration.isAbstract && converterOfModel(type, contextOf(type)) !== undefined);
      const bodies = types.flatMap((type) => bodiesAskedBy(type, contextOf));
      for (const { id } of bodies) this.#bodies.add(id);
      this.chosen = [
        ...annotated.filter((type) => !isOnlyBase(type)),
        ...bodies,
        ...judgedTypes(validators, declarations),
      ];
      this.onlyBases = annotated.filter(isOnlyBase);
    }
    this.#ids = new Set(this.chosen.map(({ id }) => id));
  }

  isWanted({ model, handler: { application, source } }: Receiver): boolean {
    return this.#ids.has(model.id) || (!this.#request.selects && application.isInput(source));
  }

  /** Of types that no endpoint receives, those that are not the server's settings. The others are mentioned. */
  withoutSettings(types: readonly ClosedType[]): ClosedType[] {
    const { selectsByName, excludes, diagnostics } = this.#request;
    const namesOf = (type: ClosedType): [string, string] => [namedAs(type).name, qualifiedNameOf(type.declaration)];
    const isLeftOut = (type: ClosedType): boolean => {
      if (this.#bodies.has(type.id) || selectsByName?.(...namesOf(type))) return false;
      this.#settings ??= new SettingsTypes(this.#declarations);
      return this.#settings.includes(type.declaration);
    };
    const leftOut = new Set(types.filter(isLeftOut));
    const names = [...leftOut].filter((type) => !excludes?.(...namesOf(type))).map((type) => namedAs(type).name);
    if (names.length > 0) diagnostics.report("settings-left-out", undefined, { names: nameList(names) });
    return types.filter((type) => !leftOut.has(type));
  }

  /** The types from which none of the models inherits. */
  withoutBasesOf(models: Iterable<ClosedType>, types: readonly ClosedType[]): ClosedType[] {
    const layers = [...models].flatMap((model) => lineageOf(model, this.#declarations).layers);
    const used = new Set(layers.map(({ declaration }) => declaration));
    return types.filter(({ declaration }) => !used.has(declaration));
  }
}

function annotatedAmong(types: readonly ClosedType[], contextOf: (type: ClosedType) => Context): ClosedType[] {
  const buddyIdOf = (type: ClosedType): string | undefined => {
    const context = contextOf(type);
    return buddyOf(lineageOf(type, context.declarations), buddyAttributes, context)?.id;
  };
  const buddies = new Set(types.map(buddyIdOf));
  return types.filter((type) => !buddies.has(type.id) && hasRules(type, contextOf(type)));
}

/** What a method asks for as a body is a model even under a host that is not known. */
function bodiesAskedBy(owner: ClosedType, contextOf: (type: ClosedType) => Context): ClosedType[] {
  const asksForBody = (attribute: Attribute): boolean => /^From(?:Body|Form)$/.test(attributeName(attribute));
  const parameters = owner.declaration.methods.flatMap((method) => method.parameters);
  return parameters
    .filter(({ attributes }) => attributes.some(asksForBody))
    .map(({ type }) => innermost(resolveType(type, contextOf(owner))))
    .flatMap((type) => (type.kind === "model" ? type.model : []));
}

function judgedTypes(validators: Validators, declarations: Declarations): ClosedType[] {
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

/** The types, each once, with all that they hold. */
export function withHeld(roots: readonly ClosedType[], context: Context): ClosedType[] {
  const models = new Map(roots.map((root) => [root.id, root]));
  for (const model of models.values()) {
    const types = membersOf(model, context).flatMap(({ isSent, type }) => (isSent ? [innermost(type)] : []));
    const held = types.flatMap((type) => (type.kind === "model" ? [type.model] : []));
    const derived = derivedTypesOf(model, context)?.types.map(({ type }) => type) ?? [];
    for (const type of [...held, ...derived]) models.set(type.id, type);
  }
  return [...models.values()];
}
