/** Locals and parameters. One that never changes is its value, and is declared only if that is worth a name. */

import { binary, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import type { Syntax } from "../../syntax/syntax.js";
import { across, asDatum, codeOf, findDatum, joined, settled } from "../core/choices.js";
import { attempt, declare, emit, type Frame, noteCollection, noUses, type Uses, type Variable } from "../core/frame.js";
import { noteIfAdding } from "../core/order.js";
import { orRefusal, Refusal, refuse } from "../core/refusal.js";
import { isOwn, isSameType, isValueType, nameOf, type Type } from "../core/types.js";
import {
  certain,
  type Datum,
  datum,
  describe,
  isNullLiteral,
  mayBeNull,
  nullValue,
  type Value,
} from "../core/values.js";
import { collectorOf, isCollector, nameCollector } from "../meaning/collector.js";
import { convert } from "../meaning/conversions.js";
import { otherName } from "../meaning/declared-types.js";
import { messageFrom, unknownMessage } from "../meaning/results.js";
import { concatenated } from "../meaning/text.js";
import { reboundVariable } from "./rebound-variables.js";

export function usesIn(node: Syntax, found: Uses = noUses()): Uses {
  const { children } = node;
  const [first] = children;
  if (first?.type === "identifier") {
    const member = node.type === "member_access_expression" ? node.name : undefined;
    const assigns =
      node.type === "assignment_expression" || ["++", "--", "out", "ref"].some((token) => node.has(token));
    if (assigns) found.assigned.add(first.name);
    if (member === "Add" || member === "AddRange") found.addedTo.add(first.name);
    if (member === "Count" || member === "Any") found.counted.add(first.name);
  }
  for (const child of children) usesIn(child, found);
  return found;
}

/** `type` is the declared one, if there is one. */
export function define(name: string, given: Value, type: Type | undefined, frame: Frame): void {
  const typed = convert(given, type, frame);
  const converted = frame.uses.addedTo.has(name) && areResults(typed) ? collectorOf(typed, frame) : typed;
  if (isCollector(converted)) nameCollector(converted, frame.uses.counted.has(name), frame);
  const grows = converted.kind === "series" && !converted.isShared && frame.uses.addedTo.has(name);
  const value = grows ? ownList(converted) : converted;
  const named = frame.uses.assigned.has(name)
    ? assignedVariable(name, value, type, frame)
    : settled(value, frame, name);
  if (named.kind === "datum") noteIfAdding(value, named, frame);
  frame.variables.set(name, named);
}

function areResults(value: Value): boolean {
  return (
    value.kind === "results" ||
    (value.kind === "series" && !value.isShared && otherName(value.type?.item) === "ValidationResult")
  );
}

/** One of the output's, unless an earlier attempt has found that it cannot be. */
function assignedVariable(name: string, initial: Value, type: Type | undefined, frame: Frame): Variable {
  const { chosen, alternatives } = frame.run;
  const alternative = `${frame.callers.at(-1)} rebinds ${name}`;
  if (chosen.has(alternative)) return reboundVariable(name, initial, type, frame);
  const suggesting = <T>(work: () => T): T => {
    const outcome = orRefusal(work);
    if (!(outcome instanceof Refusal)) return outcome;
    alternatives.add(alternative);
    throw outcome;
  };
  const made = suggesting(() => variable(name, initial, type, frame));
  return { ...made, assign: (value, inner) => suggesting(() => made.assign(value, inner)) };
}

function ownList(series: Value): Datum {
  const list = asDatum(series);
  return list.type.kind === "list" && list.code.kind === "list"
    ? { ...list, type: { ...list.type, isOwn: true } }
    : list;
}

export function variable(name: string, initial: Value, declared: Type | undefined, frame: Frame): Variable {
  const isResult =
    (otherName(declared) ?? (initial.kind === "refused" ? "" : describe(initial))) === "ValidationResult";
  const own = declared?.kind === "scalar" || isNullLiteral(initial) ? declared : undefined;
  const type = own ?? findDatum(initial)?.type;
  const start = isResult ? undefined : findDatum(initial);
  const local = declare(frame, name, start?.code ?? constant(null), true);
  if (type && isOwn(type) && local.kind === "local") noteCollection(frame, local.name);
  const made = isResult ? resultVariable(local) : dataVariable(local, type ?? asDatum(initial).type);
  if (!start && !isNullLiteral(initial)) made.assign(initial, frame);
  return made;
}

/** A text that is assigned something untranslatable can still serve as a message, unless it has been read. */
function dataVariable(local: Expression, type: Type): Variable {
  const self = datum({ ...type, nullable: type.nullable || !isValueType(type) }, local);
  let [current, isRead]: [Value, boolean] = [self, false];
  return {
    kind: "variable",
    read() {
      isRead = true;
      return current;
    },
    assign(value, frame) {
      const given = attempt(frame, () => asDatum(convert(value, self.type, frame)));
      if (given instanceof Refusal) {
        if (isRead || nameOf(self.type) !== "string") throw given;
        if (current === self) current = { kind: "refused", refusal: given };
        else frame.run.pending.delete(given);
        return;
      }
      // `var` may stand for a nullable type, though the first value was known not to be null.
      if (!self.type.nullable && mayBeNull(findDatum(value) ?? given))
        refuse(`null in a variable of type ${nameOf(type)}`);
      const fits = isNullLiteral(given) || given.type.kind === "never" || isSameType(given.type, self.type);
      if (!fits) refuse(`a variable that holds both ${describe(self)} and ${describe(given)}`);
      emit(frame, [{ kind: "assign", target: self.code, value: given.code }]);
    },
  };
}

/** Holds the message of a `ValidationResult`, or null. All that it is given must name the same members. */
function resultVariable(local: Expression): Variable {
  const result = { kind: "result" as const, message: certain("string", local), members: [] as readonly Value[] };
  let named: string | undefined;
  const textOfResult = (value: Value, frame: Frame): Value => {
    if (value.kind !== "result")
      return isNullLiteral(value) ? nullValue : refuse(`a variable of type ${describe(value)}`);
    const names = JSON.stringify(value.members.map(codeOf));
    if (names !== (named ?? names) || names.includes('"local"'))
      refuse("a variable for results about different members");
    [named, result.members] = [names, value.members];
    return concatenated(
      messageFrom(
        () => value.message,
        () => unknownMessage(frame.run.site.member),
        frame,
      ).parts,
    );
  };
  return {
    kind: "variable",
    read: () => joined(binary(local, "===", constant(null)), nullValue, result),
    assign: (value, frame) =>
      emit(frame, [{ kind: "assign", target: local, value: codeOf(across(value, frame, textOfResult)) }]),
  };
}
