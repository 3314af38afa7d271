/** Lowers a validator chain by chain, and the validators that it hands values to. */

import { serverOnly } from "../../../../diagnostics/index.js";
import { inStages } from "../../../../model/build.js";
import type { Explanation } from "../../../../model/index.js";
import { positionKey } from "../../../../model/source.js";
import { findClosed } from "../../../dotnet/types/lineage.js";
import { type Chain, type Component, chainsIn, type Held, type Instance } from "../plan.js";
import { notFollowed, quoteHeld } from "../walk/walk.js";
import { guardedBy, lowerChain, type Nested } from "./chain.js";
import { constantOf } from "./code.js";
import { guardOf, under, unlessNull } from "./conditions.js";
import { isSelected, type Lowered, type Piece, type Place, type Spot, together } from "./place.js";
import { ruleOf } from "./spots.js";
import { casesOf } from "./subclasses.js";

/** Validators that each use the next twice double at every level. */
const mostValidators = 2000;

/** The pieces of a validator in stages, each of which runs only if those before it have filed nothing. */
export function lowerValidator(validator: Instance, outer: Place): Piece[][] {
  const stops = stopsAtFailure(validator, outer);
  const { used } = outer.lowering;
  outer.lowering.validatorsLowered++;
  if (validator.type) used.classes.add(validator.type);
  for (const { source } of chainsIn(validator.chains)) used.chains.add(positionKey(source));
  let place: Place = { ...outer, validators: [...outer.validators, validator], doubt: outer.doubt ?? validator.doubt };
  const stages = validator.chains.map((chain) => {
    const pieces = lowerIfSelected(chain, place);
    if (stops) place = guardedBy(together(pieces, []), place);
    return pieces;
  });
  return stops ? stages : [stages.flat()];
}

function stopsAtFailure({ cascade }: Instance, { lowering }: Place): boolean {
  return cascade.stopsValidator ?? lowering.site.server.fluent.stopsValidator ?? false;
}

function lowerIfSelected(chain: Chain, place: Place): Piece[] {
  const sets = chain.ruleSets ?? place.inheritedSets;
  if (isSelected(sets, place) || (!sets && chain.over === "include")) {
    return chain.over === "include"
      ? lowerInclude(chain, place)
      : [lowerChain(chain, { ...place, inheritedSets: sets }, nested)];
  }
  const { askedRuleSets } = place.lowering.site;
  const isUnasked = (name: string): boolean => !askedRuleSets.has(name.toLowerCase()) && !askedRuleSets.has("*");
  for (const name of chain.ruleSets?.filter(isUnasked) ?? []) {
    const first = place.validators.at(-1)?.chains.find(({ ruleSets }) => ruleSets?.includes(name)) ?? chain;
    place.lowering.site.diagnostics.report("validator-rule-set", first.source, { name });
  }
  return [];
}

function joined(stages: readonly (readonly Piece[])[]): Lowered {
  return together(stages.flat(), inStages(...stages.map((pieces) => pieces.flatMap(({ steps }) => steps))));
}

/** The included rules stay in the checks of their own fields, unless one stops the next. */
function lowerInclude({ components: [component], conditions, doubt }: Chain, outer: Place): Piece[] {
  if (!component) return [];
  const guard = guardOf(conditions, outer);
  const place = { ...outer, inheritedSets: undefined, doubt: outer.doubt ?? doubt ?? guard.doubt };
  const validator = validatorIn(component.arguments[0], place);
  if (!validator || place.validators.includes(validator)) {
    return [{ field: undefined, ...withheld(component, place.instance, place) }];
  }
  return lowerBesideOthers(validator, place).map((piece) => ({ ...piece, steps: under(guard.test, piece.steps) }));
}

/** In one stage, so that where it stops at a failure, that is its own and stops no other validator. */
export function lowerBesideOthers(validator: Instance, place: Place): Piece[] {
  const stops = stopsAtFailure(validator, place);
  const stages = lowerValidator(validator, { ...place, isTop: place.isTop && !stops });
  return stops ? [{ field: undefined, ...joined(stages) }] : stages.flat();
}

function validatorIn(held: Held | undefined, { lowering }: Place): Instance | undefined {
  if (lowering.validatorsLowered > mostValidators) return undefined;
  const model = held?.kind === "registered" ? findClosed(held.type, lowering.site.declarations) : undefined;
  return model ? lowering.validatorOf(model) : held?.kind === "instance" ? held : undefined;
}

function doubtAbout({ name, arguments: [held], source }: Component, { lowering }: Place): Explanation {
  if (lowering.validatorsLowered > mostValidators) return notFollowed("too many validators", source);
  if (held?.kind === "instance") return notFollowed("a validator that leads back to itself", source);
  return held ? notFollowed(quoteHeld(held), source) : serverOnly("validator-rules-unknown", { name });
}

function withheld(component: Component, spot: Spot, place: Place): Lowered {
  const rule = ruleOf(component, spot, place, place.doubt ?? doubtAbout(component, place));
  return { steps: [], rules: [rule], withheld: rule };
}

/** The rule sets that `SetValidator` names, or else those that run already. Undefined if a name is not constant. */
function ruleSetsFor({ arguments: [, ...given] }: Component, place: Place): readonly string[] | undefined {
  const constants = given.map((held) => constantOf(held, place.lowering));
  const names = constants.flatMap((each) => (each?.kind === "string" ? each.value.toLowerCase() : []));
  return names.length < given.length ? undefined : names.length > 0 ? names : place.ruleSets;
}

function lowerChild(component: Component, spot: Spot, outer: Place): Lowered {
  const validator = validatorIn(component.arguments[0], outer);
  const ruleSets = ruleSetsFor(component, outer);
  if (!validator || !ruleSets) return withheld(component, spot, outer);
  const isInline = component.name === "ChildRules";
  const place = {
    ...outer,
    instance: { ...spot, value: { ...spot.value, isPresent: true } },
    ruleSets,
    inheritedSets: isInline ? outer.inheritedSets : undefined,
    isTop: false,
  };
  const own = isInline ? [] : [ruleOf(component, spot, place)];

  const { type } = spot.value;
  const checked = type.kind === "model" ? place.lowering.checkerFor(validator, type.model, place) : undefined;
  if (checked && place.doubt) return withheld(component, spot, place);
  if (checked && type.kind === "model") {
    return {
      steps: [{ kind: "enter", checker: { kind: "checker", model: type.model.id } }],
      rules: own,
      withheld: checked.withheld,
    };
  }
  if (place.validators.includes(validator)) return withheld(component, spot, place);
  const inner = joined(lowerValidator(validator, place));
  return { ...inner, steps: unlessNull(spot.value, inner.steps), rules: [...own, ...inner.rules] };
}

/** `SetInheritanceValidator` runs the validator that is added for the very class of the value, if there is one. */
function lowerSubclasses(component: Component, spot: Spot, place: Place): Lowered {
  const cases = place.doubt ? undefined : casesOf(component, spot, place);
  if (!cases) return withheld(component, spot, place);
  const parts = cases.map(({ test, value, arguments: given }) => {
    const child = lowerChild({ ...component, arguments: given }, { ...spot, value }, place);
    return { ...child, steps: under(test, child.steps) };
  });
  const lowered = together(
    parts,
    unlessNull(
      spot.value,
      parts.flatMap(({ steps }) => steps),
    ),
  );
  return parts.length > 0 ? lowered : { ...lowered, rules: [ruleOf(component, spot, place)] };
}

const nested: Nested = {
  child: (component, spot, place) => (component.subclasses ? lowerSubclasses : lowerChild)(component, spot, place),
  dependents: (chains, place) =>
    joined([chains.flatMap((chain) => lowerIfSelected(chain, { ...place, isTop: false }))]),
};
