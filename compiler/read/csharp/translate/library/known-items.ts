/** LINQ on a series whose items exist only while translating, as properties and attributes do. */
import { findDatum, held } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { isConstant } from "../core/logic.js";
import { nullValue, type Series, seriesOf, thrown, type Value } from "../core/values.js";
import { cast } from "../meaning/conversions.js";
import { invoke } from "../meaning/functions.js";
import { isInstanceOf } from "../meaning/type-tests.js";
import { where } from "./queries.js";

function isWhole(items: Value): items is Series {
  return items.kind === "series" && items.items.every(({ when }) => isConstant(when, true));
}

function valuesOf({ items }: Series): Value[] {
  return items.map(({ value }) => value);
}

/** Undefined for any other call, and for a series that the browser can hold. */
export function onKnownItems(
  items: Value,
  name: string,
  [first, second, third]: readonly Value[],
  frame: Frame,
): (() => Value | undefined) | undefined {
  if (!isWhole(items)) return undefined;
  const values = valuesOf(items);
  // The seed of a walk along a path is an object, which becomes one of another class with each step.
  if (name === "Aggregate" && !third && isObject(second?.kind === "callable" ? first : undefined) && first && second)
    return () => values.reduce((before, item) => held(invoke(second, [before, item], frame), frame, "step"), first);
  const isReflected = items.type?.item.kind === "other" && !values.some(findDatum);
  if (!isReflected && (values.length === 0 || values.some(findDatum))) return undefined;

  if (first?.kind === "type" && (name === "OfType" || name === "Cast")) {
    const kept = (value: Value): boolean => name === "Cast" || isInstanceOf(value, first.type, frame);
    const converted = (): Value[] => values.filter(kept).map((value) => cast(value, first.type, frame));
    return () => seriesOf(converted(), items.type);
  }
  const [, picker, orDefault] = /^(First|Single|Last)(OrDefault)?$/.exec(name) ?? [];
  if (!picker || second) return undefined;
  return () => {
    const kept = where(frame, items, first);
    if (!isWhole(kept)) return undefined;
    const found = valuesOf(kept);
    if (picker === "Single" && found.length > 1) return thrown("InvalidOperationException");
    return found.at(picker === "Last" ? -1 : 0) ?? (orDefault ? nullValue : thrown("InvalidOperationException"));
  };
}

function isObject(seed: Value | undefined): boolean {
  const type = seed && findDatum(seed)?.type;
  return seed?.kind === "type" || type?.kind === "model" || type?.isBoxed === true;
}
