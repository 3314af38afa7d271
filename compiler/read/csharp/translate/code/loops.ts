/** Loops. One over items that are known is unrolled where it is short, or needs each item as a constant. */

import type { Step, Steps } from "../../../../model/index.js";
import { initializerOf } from "../../symbols/members.js";
import type { Syntax } from "../../syntax/syntax.js";
import { branch, endsFlow, leaving } from "../core/flow.js";
import {
  attempt,
  emit,
  evaluate,
  execute,
  type Frame,
  freshLabel,
  freshName,
  required,
  stepsOf,
} from "../core/frame.js";
import { always, isConstant, negate } from "../core/logic.js";
import { collectionsChangedBy } from "../core/order.js";
import { bindingsOf, leaveBlock } from "../core/rebinding.js";
import { Refusal, refuse } from "../core/refusal.js";
import { datum, knownNumber, type Series, type Value } from "../core/values.js";
import { cast, convert } from "../meaning/conversions.js";
import { declaredType } from "../meaning/declared-types.js";
import { file } from "../meaning/results.js";
import { loopOrUnroll, sequenceOf } from "../meaning/sequences.js";
import { readMember } from "./access.js";
import { assignedValue, isAssignment } from "./assignments.js";
import { condition } from "./expressions.js";
import { define, usesIn } from "./variables.js";

function defineItem(loop: Syntax, item: Value, frame: Frame): void {
  const left = required(loop.field("left"));
  const type = declaredType(loop.field("type"), frame);
  if (left.type === "identifier") define(left.name, type ? cast(item, type, frame) : item, type, frame);
  for (const [index, { name }] of left.children.entries()) {
    define(name, readMember(item, index === 0 ? "Key" : "Value", frame), undefined, frame);
  }
}

/** One pass of a loop's body, after which `continue` goes on with whatever follows. */
function pass(loop: Syntax, frame: Frame, leave: Step, prepare: (frame: Frame) => void = () => {}): Steps {
  const label = freshLabel(frame, "pass");
  const exits = { ...frame.exits, break: leave, continue: { kind: "break", label } as const };
  const steps = stepsOf({ ...frame, exits }, (inner) => {
    prepare(inner);
    execute(loop.field("body"), inner);
  });
  return leaving(label, steps);
}

function unrolled(loop: Syntax, { items }: Series, frame: Frame): Steps {
  const label = freshLabel(frame, "items");
  const steps: Step[] = [];
  const before = bindingsOf(frame.run.rebound);
  for (const { value, when } of items) {
    if (endsFlow(steps)) break;
    const outer = isConstant(when, true) ? frame : { ...frame, building: undefined };
    const run = (at: Frame): void =>
      emit(
        at,
        pass(loop, at, { kind: "break", label }, (inner) => defineItem(loop, value, inner)),
      );
    steps.push(...branch(when, stepsOf(outer, run, when)));
  }
  leaveBlock(before, steps, always);
  return leaving(label, steps);
}

function looped(loop: Syntax, items: Value, frame: Frame): Steps {
  const { item, array, iterable, isLazy } = sequenceOf(items);
  const left = required(loop.field("left"));
  const name = freshName(frame, left.type === "identifier" ? left.name : "entry");
  const value = datum(item, { kind: "local", name });
  const steps = pass(loop, { ...frame, building: undefined, repetition: {} }, { kind: "break" }, (inner) =>
    defineItem(loop, value, inner),
  );
  // .NET would throw, where JavaScript goes on, perhaps for ever.
  if (iterable.kind === "local" && collectionsChangedBy(steps, frame).includes(iterable.name)) {
    refuse("a loop that may add to its own collection");
  }
  return [{ kind: "loop", item: name, items: isLazy ? iterable : array, steps }];
}

/** Results are already the steps that file them, so a loop over them can only hand each on. */
function forwarded(loop: Syntax, results: Value, frame: Frame): Steps {
  const marker: Step = { kind: "run", effect: always };
  const steps = pass(loop, frame, { kind: "break" }, (inner) =>
    defineItem(loop, { kind: "results", steps: [marker] }, inner),
  );
  if (steps.length !== 1 || steps[0] !== marker) refuse("a loop that does more with results than hand them on");
  return stepsOf(frame, (inner) => file(results, inner));
}

export function runForEach(loop: Syntax, frame: Frame): void {
  if (loop.has("await")) refuse("await foreach");
  const given = evaluate(loop.field("right"), frame);
  const items = (given.kind === "special" && given.items?.(frame)) || given;
  const asLoop = (): Steps => (items.kind === "results" ? forwarded : looped)(loop, items, frame);
  const steps = loopOrUnroll(items, frame, asLoop, (series) => unrolled(loop, series, frame));
  emit(frame, steps);
}

function repeated(loop: Syntax, updates: readonly Syntax[], outer: Frame): Steps {
  const frame = { ...outer, building: undefined, repetition: {} };
  const written = loop.field("condition");
  let [test, inside] = [always, frame];
  const before = stepsOf(frame, (inner) => {
    if (written) test = condition(written, inner);
    // The body sees the variables that the condition declares.
    if (loop.type !== "do_statement") inside = { ...frame, variables: inner.variables };
  });
  const check = [...before, ...branch(negate(test), [{ kind: "break" }])];
  const body = [
    ...pass(loop, inside, { kind: "break" }),
    ...updates.flatMap((update) => stepsOf(inside, (inner) => execute(update, inner))),
  ];
  if (loop.type === "do_statement") return [{ kind: "while", test: always, steps: [...body, ...check] }];
  return [
    before.length === 0
      ? { kind: "while", test, steps: body }
      : { kind: "while", test: always, steps: [...check, ...body] },
  ];
}

export function runWhile(loop: Syntax, frame: Frame): void {
  emit(frame, repeated(loop, [], frame));
}

export function runFor(loop: Syntax, outer: Frame): void {
  const frame = { ...outer, variables: new Map(outer.variables) };
  const asWritten = attempt(frame, () => {
    for (const start of loop.inRole("initializer")) execute(start, frame);
    return repeated(loop, loop.inRole("update"), frame);
  });
  const steps = asWritten instanceof Refusal ? (counted(loop, frame) ?? asWritten) : asWritten;
  if (steps instanceof Refusal) throw steps;
  emit(frame, steps);
}

/** Unrolls `for (var i = 0; i < names.Length; i++)`, if every value of its counter is known. */
function counted(loop: Syntax, frame: Frame): Steps | undefined {
  const [counter, other] = loop.field("initializer")?.all("variable_declarator") ?? [];
  const [update, more] = loop.inRole("update");
  if (!counter || other || !update || more || !isAssignment(update) || update.children[0]?.name !== counter.name)
    return undefined;
  if (usesIn(required(loop.field("body"))).assigned.has(counter.name)) return undefined;
  const label = freshLabel(frame, "items");
  const steps: Step[] = [];
  const type = declaredType(loop.field("initializer")?.field("type"), frame);
  const before = bindingsOf(frame.run.rebound);
  const start = convert(evaluate(initializerOf(counter), frame), type, frame);
  for (let value = start; !endsFlow(steps); value = assignedValue(update, frame)) {
    frame.variables.set(counter.name, value);
    const test = condition(loop.field("condition"), frame);
    if (knownNumber(value) === undefined || test.kind !== "constant") return undefined;
    if (!test.value) break;
    steps.push(...pass(loop, frame, { kind: "break", label }));
  }
  leaveBlock(before, steps, always);
  return leaving(label, steps);
}
