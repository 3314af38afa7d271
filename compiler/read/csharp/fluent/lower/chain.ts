/** One `RuleFor` or `RuleForEach`, with the rules that depend on it. */
import { serverOnly } from "../../../../diagnostics/index.js";
import { constant, inStages } from "../../../../model/build.js";
import type { Explanation, Steps } from "../../../../model/index.js";
import { reasonOf, stepsOf } from "../../../dotnet/checks/outcome.js";
import { type Chain, type Component, newInstance } from "../plan.js";
import { notFollowed } from "../walk/walk.js";
import { type Guarded, inOrder, overItems } from "./cascade.js";
import { lowerComponent } from "./component.js";
import { aboutSubject, guardOf, under } from "./conditions.js";
import { isSelected, type Lowered, type Piece, type Place, type Spot, together, withDoubt } from "./place.js";
import { itemsOf, ruleOf, type Target, targetOf } from "./spots.js";

/** Lowers the parts of a chain that hold chains again. */
export interface Nested {
  child(component: Component, spot: Spot, place: Place): Lowered;
  dependents(chains: readonly Chain[], place: Place): Lowered;
}

/** The server may never get to what runs only after a rule that the client cannot run has passed. */
export function guardedBy({ withheld }: Lowered, place: Place): Place {
  return withDoubt(place, guardDoubt(withheld));
}

export function guardDoubt(withheld: Lowered["withheld"]): Explanation | undefined {
  return withheld && serverOnly("validator-guarded", { rule: withheld.name, line: withheld.source.line });
}

export function lowerChain(chain: Chain, outer: Place, nested: Nested): Piece {
  const guard = guardOf(chain.conditions, outer);
  const place = withDoubt(outer, chain.doubt ?? guard.doubt);
  const target = targetOf(chain, place);
  const own = lowerComponents(chain, target, withDoubt(place, target.doubt), nested);
  const lowered = withDependents(
    chain,
    { ...own, steps: target.isHome ? own.steps : placedAt(target, own.steps) },
    place,
    nested,
  );
  return { ...lowered, field: target.field, steps: under(guard.test, lowered.steps) };
}

function placedAt({ path, value }: Spot, steps: Steps): Steps {
  const segments = path.map((segment) => (typeof segment === "string" ? constant(segment) : segment));
  return steps.length === 0 ? [] : [{ kind: "at", path: segments, value: value.code, steps }];
}

function withDependents(chain: Chain, own: Lowered, place: Place, nested: Nested): Lowered {
  const dependents = nested.dependents(chain.dependents, guardedBy(own, place));
  return together([own, dependents], inStages(own.steps, dependents.steps));
}

function lowerComponents(chain: Chain, target: Target, outer: Place, nested: Nested): Lowered {
  const { validators, lowering } = outer;
  const stops = chain.stops ?? validators.at(-1)?.cascade.stopsChain ?? lowering.site.server.fluent.stopsChain ?? false;
  const items = chain.over === "items" ? itemsOf(target, outer) : undefined;
  const filter = guardOf(chain.filter ? [chain.filter] : [], items?.place ?? outer, items?.target.value);
  const written = new Set(chain.components.flatMap(({ conditions }) => conditions));
  const guards = new Map(
    Array.from(written, (condition) => [condition, aboutSubject(guardOf([condition], outer), items?.target ?? target)]),
  );

  let place = withDoubt(items?.place ?? outer, filter.doubt);
  const parts = chain.components.map((component): Lowered & Guarded => {
    const own = component.conditions.flatMap((condition) => guards.get(condition) ?? []);
    const doubt =
      keptBack(component, place) ??
      component.doubt ??
      component.onlyIf ??
      place.doubt ??
      own.find((guard) => guard.doubt)?.doubt;
    const lowered = lowerPart(component, items?.target ?? target, { ...place, doubt }, nested);
    if (stops) place = guardedBy(lowered, place);
    return { ...lowered, conditions: own.map(({ test }) => test) };
  });

  const running = parts.filter(({ steps }) => steps.length > 0);
  return together(
    parts,
    under(target.isKnown, items ? overItems(running, stops, items, filter.test) : inOrder(running, stops)),
  );
}

function keptBack({ name, aliases }: Component, { lowering, validators }: Place): Explanation | undefined {
  return lowering.translator.keptBack([name, ...aliases, ...validators.flatMap(({ type }) => type?.name ?? [])]);
}

const handsOn = /^(?:SetValidator|ChildRules|SetInheritanceValidator)$/;

function lowerPart(component: Component, target: Target, outer: Place, nested: Nested): Lowered {
  const entersTransformed = target.transform && (component.items || handsOn.test(component.name));
  const place = withDoubt(outer, entersTransformed ? notFollowed("Transform", component.source) : undefined);
  if (component.items) return lowerForEach(component.items, target, place, nested);
  if (handsOn.test(component.name))
    return nested.child(component, target.isNameless ? { ...place.instance, value: target.value } : target, place);
  const outcome = place.doubt ? { serverOnly: place.doubt } : lowerComponent(component, target, place);
  const rule = ruleOf(component, target, place, reasonOf(outcome).serverOnly);
  return { steps: stepsOf(outcome), rules: [rule], withheld: rule.serverOnly && rule };
}

/** `ForEach` sets a validator of the list, which has this one chain. */
function lowerForEach(chain: Chain, list: Target, outer: Place, nested: Nested): Lowered {
  // The library gives that chain no rule set, whichever the list's chain has.
  if (!isSelected(undefined, outer)) return together([], []);
  const validators = [...outer.validators, newInstance(undefined)];
  const renaming = chain.propertyName && notFollowed("OverridePropertyName", chain.source);
  const place = withDoubt({ ...outer, validators, instance: list, inheritedSets: undefined }, chain.doubt ?? renaming);
  const target = { ...list, displayName: chain.displayName ?? list.displayName, isKnown: constant(true) };
  return withDependents(chain, lowerComponents(chain, target, place, nested), place, nested);
}
