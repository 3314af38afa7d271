// What attributes on a type can ask of System.Text.Json.
import type { JsonObject } from "../json.js";
import { isSpellingOf } from "../letter-case.js";
import type { Binder, Checker, Report } from "../report.js";
import { mismatches } from "./mismatches.js";

type Discriminator = string | number;

/** Binds an object as the type that its first member names, or else as the base type, if that is not abstract. */
export function derivedBy(
  property: string,
  derived: readonly (readonly [Discriminator, Binder])[],
  bindBase?: Binder,
): Binder<JsonObject | undefined> {
  const binders = new Map<unknown, Binder>(derived);
  return (json, report) => {
    const keys = Object.keys(json);
    const isNamed = keys[0] === property;
    const bind = isNamed ? binders.get(json[property]) : bindBase;
    const stray = keys.slice(Number(isNamed)).find((key) => key === property || key.startsWith("$"));
    if (!bind || stray !== undefined) {
      report.fail(stray ?? property, "type", mismatches.other.split("{0}").join(stray ?? property));
      return undefined;
    }
    const { [property]: $type, ...members } = json;
    return { ...bind(members, report), $type };
  };
}

/** Checks a model that `derivedBy` has bound by the rules of the type that it turned out to have. */
export function byDerivedType(
  derived: readonly (readonly [Discriminator, Checker<JsonObject>])[],
  checkBase: Checker<JsonObject>,
): Checker<JsonObject> {
  const checkers = new Map<unknown, Checker<JsonObject>>(derived);
  return (model, report) => report.enter([], model, checkers.get(model["$type"]) ?? checkBase);
}

/** Refuses the members that are not among `names`, in any letter case. */
export function withOnlyMembers(json: JsonObject, names: readonly string[], report: Report): JsonObject {
  for (const key in json) {
    const isKnown = names.some((name) => isSpellingOf(name, key));
    if (!isKnown) report.fail(key, "type", mismatches.other.split("{0}").join(key));
  }
  return json;
}
