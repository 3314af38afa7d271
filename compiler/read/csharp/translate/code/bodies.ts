/** The body of a function, as steps or as a value. */
import { constant } from "../../../../model/build.js";
import type { Step, Steps } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import type { Syntax } from "../../syntax/syntax.js";
import { asDatum, choose, discard, sharedType } from "../core/choices.js";
import { endsFlow, leaving } from "../core/flow.js";
import {
  type Exits,
  emit,
  evaluate,
  execute,
  type Frame,
  freshLabel,
  guarded,
  hold,
  isStable,
  stepsOf,
} from "../core/frame.js";
import { rewrite } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { type Datum, datum, mayBeNull, nullValue, thrown, type Value } from "../core/values.js";
import { isCollector } from "../meaning/collector.js";
import { convert } from "../meaning/conversions.js";
import { otherName } from "../meaning/declared-types.js";
import { liftedCall, type Named } from "../meaning/helpers.js";
import { file } from "../meaning/results.js";

/** The block or the expression of a method, an accessor, or a property that can be read. */
export function bodyOf(member: Syntax): Syntax | undefined {
  const getter = member.field("accessors")?.children.find((accessor) => accessor.has("get"));
  return (getter ?? member).child("arrow_expression_clause")?.children[0] ?? (getter ?? member).child("block");
}

function run(body: Syntax, frame: Frame, exits: Exits): Steps {
  const isStatement = body.type === "block" || body.type === "assignment_expression";
  return stepsOf({ ...frame, exits }, (inner) =>
    isStatement ? execute(body, inner) : exits.return(evaluate(body, inner), inner),
  );
}

/** The body in line, with what `use` does in place of each `return`. */
export function bodySteps(body: Syntax, frame: Frame, use: (value: Value, frame: Frame) => void = discard): Steps {
  const label = freshLabel(frame, "rule");
  const leave: Exits["return"] = (value, inner) => {
    if (value) use(value, inner);
    if (!endsFlow(inner.out)) inner.out.push({ kind: "break", label });
  };
  return leaving(label, run(body, frame, { return: leave, yields: use === fileReturned }));
}

/** For the `return` of a function that gives `ValidationResult`s. */
export function fileReturned(value: Value, frame: Frame): void {
  const isInLoop = frame.exits.continue !== undefined;
  const others = [...frame.variables.values()].filter((other) => other !== value).filter(isCollector);
  // In a loop, what is added further down may have been added by an earlier pass.
  for (const { isUsed, loss } of others) if (isUsed || isInLoop) throw loss;
  if (isCollector(value)) frame.run.pending.delete(value.loss);
  else file(value, frame);
}

/** Steps whose `return`s stand for values that need not be data. */
interface Returning {
  readonly steps: Steps;
  readonly returns: ReadonlyMap<Step, { readonly value: Value; readonly frame: Frame }>;
}

function returning(body: Syntax, type: Type | undefined, frame: Frame): Returning {
  const returns = new Map<Step, { value: Value; frame: Frame }>();
  const note: Exits["return"] = (value = nullValue, inner) => {
    const step: Step = { kind: "return" };
    returns.set(step, { value: convert(value, type, inner), frame: inner });
    inner.out.push(step);
  };
  return { steps: run(body, frame, { return: note }), returns };
}

function replacingReturns({ steps, returns }: Returning, change: (value: Value, frame: Frame) => Steps): Steps {
  return rewrite(steps, (node) => {
    const found = node.kind === "return" ? returns.get(node) : undefined;
    return found && change(found.value, found.frame);
  });
}

/** The steps of a function of the output, and a datum that has the type of what it returns. */
export function bodyAsFunction(body: Syntax, type: Type | undefined, frame: Frame): { steps: Steps; result: Datum } {
  return asFunction(returning(body, type, frame));
}

function asFunction(translated: Returning): { steps: Steps; result: Datum } {
  let result: Datum = { ...thrown(""), isPresent: true };
  const steps = replacingReturns(translated, (value) => {
    const own = asDatum(value);
    const type = sharedType(result.type, own.type) ?? refuse("a function that returns values of different types");
    result = { ...datum(type, constant(null)), isPresent: result.isPresent && !mayBeNull(own) };
    return [{ kind: "return", value: own.code }];
  });
  return { steps, result };
}

/** The body in line. One that is more than conditions and constants becomes a function after all. */
export function bodyValue(body: Syntax, type: Type | undefined, frame: Frame, named?: Named): Value {
  if (body.type !== "block") return convert(evaluate(body, frame), type, frame);
  const translated = returning(body, type, frame);
  if (isFoldable(translated.steps)) return folded(translated.steps, translated, frame);
  if (otherName(type) !== "ValidationResult") {
    const { steps, result } = asFunction(translated);
    return { ...result, code: liftedCall(steps, frame, named) };
  }
  const label = freshLabel(frame, "rule");
  const filing = (value: Value, at: Frame): Steps => [
    ...stepsOf(at, (inner) => file(value, inner)),
    { kind: "break", label },
  ];
  return { kind: "results", steps: leaving(label, replacingReturns(translated, filing)) };
}

function returnsWithin(step: Step): boolean {
  return nodesIn([step]).some(({ kind }) => kind === "return");
}

function isFoldable(steps: Steps): boolean {
  return steps.every((step) => {
    if (step.kind === "declare") return !step.mutable;
    if (step.kind === "return" || !returnsWithin(step)) return step.kind !== "assign";
    if (step.kind !== "when") return false;
    const arms = [step.steps, step.otherwise ?? []];
    return arms.some(endsFlow) && arms.every(isFoldable);
  });
}

/** Turns conditions into a choice. What comes before them moves ahead of the caller's statement. */
function folded(steps: Steps, translated: Returning, frame: Frame): Value {
  for (const [index, step] of steps.entries()) {
    if (step.kind === "return") return translated.returns.get(step)?.value ?? nullValue;
    if (step.kind === "run" && endsFlow([step])) return { ...thrown(""), code: step.effect };
    if (step.kind === "when" && returnsWithin(step)) {
      const arm = (own: Steps) => (inner: Frame) =>
        folded(endsFlow(own) ? own : [...own, ...steps.slice(index + 1)], translated, inner);
      // What the arms do goes ahead of the choice, and may change what the test reads.
      const test = isStable(step.test, frame) ? step.test : hold(frame, step.test, "returns");
      return choose(frame, test, arm(step.steps), arm(step.otherwise ?? []));
    }
    if (step.kind === "declare") frame.out.push({ ...step, value: guarded(frame, step.value) });
    else emit(frame, [step]);
  }
  return nullValue;
}
