/** Files the failure of a component, in its words. */
import { constant, message } from "../../../../model/build.js";
import type { Expression, Limits, Message, Test } from "../../../../model/index.js";
import { isValueType } from "../../translate/core/types.js";
import { mayBeNull } from "../../translate/core/values.js";
import {
  asDatum,
  branch,
  certain,
  concatenated,
  datum,
  emit,
  type Frame,
  isNull,
  negate,
  stepsOf,
  textValue,
  type Value,
} from "../../translate/index.js";
import { templates } from "../builtins/templates.table.js";
import type { Component } from "../plan.js";
import { constantOf } from "./code.js";
import type { Place } from "./place.js";
import { filled, filledWithoutInput, type Placeholders } from "./placeholders.js";
import type { Target } from "./spots.js";
import { givenText } from "./texts.js";

/** One component, on one value. */
export interface Judging {
  readonly component: Component;
  readonly value: Value;
  readonly target: Target;
  readonly place: Place;
}

export function ifPresent(judging: Judging, frame: Frame, judge: (judging: Judging, frame: Frame) => void): void {
  const value = asDatum(judging.value);
  const isPresent = mayBeNull(value) ? negate(isNull(value, frame)) : constant(true);
  const sure = certain({ ...value.type, nullable: !isValueType(value.type) }, value.code);
  const steps = stepsOf(frame, (inner) => judge({ ...judging, value: sure }, inner), isPresent);
  emit(frame, branch(isPresent, steps));
}

export interface Failure {
  readonly failsWhen: Expression;
  /** For a component that is given no message. */
  readonly template: (frame: Frame) => Message;
  readonly placeholders: Placeholders;
  readonly limits?: Limits | undefined;
}

const byKey: ReadonlyMap<string, string> = new Map(Object.entries(templates));

/** The library takes an error code that is one of its own keys for the key of the message. */
export function libraryTemplate(key: keyof typeof templates, { component, place }: Judging): Message {
  const code = constantOf(component.errorCode, place.lowering);
  const textOf = (name: string): string | undefined => place.lowering.translations().get(name) ?? byKey.get(name);
  return message((code?.kind === "string" ? textOf(code.value) : undefined) ?? textOf(key) ?? templates[key]);
}

export function labelOf({ value, target, place }: Judging, frame: Frame): Value {
  const given = target.displayName && givenText(target.displayName, value, place, frame, () => message(target.label));
  return given ? concatenated(given.parts) : textValue(target.label);
}

export function keyOf({ target, place }: Judging): Value {
  place.lowering.tellsPlace = true;
  return concatenated(target.key);
}

/** A child validator gets the index from whoever calls it. */
export function indexOf({ place }: Judging): Value {
  place.lowering.tellsPlace ||= !place.index;
  return place.index ? datum("int", place.index) : textValue("{CollectionIndex}");
}

export function fileFailure(
  judging: Judging,
  { failsWhen, template, placeholders, limits }: Failure,
  frame: Frame,
): void {
  const { component, value, place } = judging;
  const { rule, source } = frame.run;
  const steps = stepsOf(
    frame,
    (inner) => {
      const values: Placeholders = new Map([
        ["PropertyName", () => labelOf(judging, inner)],
        ["PropertyValue", () => value],
        ["CollectionIndex", () => indexOf(judging)],
        ...(place.lowering.features.pathPlaceholder ? [["PropertyPath", () => keyOf(judging)] as const] : []),
        ...placeholders,
      ]);
      const given = component.message && givenText(component.message, value, place, inner, template);
      const isFallback = component.message !== undefined && !given;
      const wording = isFallback
        ? filledWithoutInput(template(inner), values, inner)
        : filled(given ?? template(inner), values, inner);
      // The limits of a transformed value are not those of the input.
      const hasLimits = limits && !judging.target.transform && Object.keys(limits).length > 0;
      inner.out.push({
        kind: "test",
        rule,
        failsWhen: constant(true),
        message: wording,
        ...(hasLimits && { limits }),
        source,
      });
    },
    failsWhen,
  );
  const [only] = steps;
  const isPlain = steps.length === 1 && only?.kind === "test" && failsWhen.kind !== "constant";
  emit(frame, isPlain ? [{ ...only, failsWhen } satisfies Test] : branch(failsWhen, steps));
}
