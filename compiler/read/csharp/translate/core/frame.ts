/** Where a piece of C# stands while it is translated, and where the steps that it needs go. */

import { constant } from "../../../../model/build.js";
import type { Expression, SourcePosition, Step, Steps } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import type { Site } from "../../../dotnet/checks/custom.js";
import type { MemberSymbol, Scope } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { branch } from "./flow.js";
import { always, both, conditional, isCallOf, isConstant, isSimple, presentWhen } from "./logic.js";
import { bindingsOf, leaveBlock, type Rebound, restore } from "./rebinding.js";
import { orRefusal, Refusal, refuse } from "./refusal.js";
import type { Session } from "./session.js";
import type { Type } from "./types.js";
import type { Instance, Value } from "./values.js";

/** Is told of all the code that is translated, and of each refusal. */
export interface Survey {
  visit(node: Syntax, frame: Frame): void;
  pass(refusal: Refusal, node: Syntax, frame: Frame): void;
}

/** The translation of one rule. */
export interface Run {
  readonly session: Session;
  readonly site: Site;
  /** The `rule` and `source` of the tests that it makes. */
  readonly rule: string;
  readonly source: SourcePosition;
  /** The two ways into the translator, for its parts, which it imports. */
  readonly evaluate: (node: Syntax, frame: Frame) => Value;
  readonly execute: (node: Syntax, frame: Frame) => void;
  /** The variables of the output whose value can change. */
  readonly mutable: Set<string>;
  /** Those of them that hold a collection which the rule has made. */
  readonly collections: Set<string>;
  /** Those that hold a query which adds to such a collection whenever it is run. */
  readonly addingQueries: Set<string>;
  /** What costs the rule unless it is excused later, as is a refused value that only a message turns out to need. */
  readonly pending: Set<Refusal>;
  /** The variables that get a new value while translating. */
  readonly rebound: Set<Rebound>;
  /** Other ways to translate a part of the rule, which a refusal has suggested. Those that are `chosen` are taken. */
  readonly alternatives: Set<string>;
  readonly chosen: ReadonlySet<string>;
  /** The code of the messages that cannot be had. Only the last attempt at a rule reports them. */
  readonly lostMessages: Refusal[];
  /** Set while the rule is only searched for more obstacles. */
  readonly survey?: Survey | undefined;
  /** Labels are numbered from this, and a runaway unrolling is stopped by it. */
  nodesSeen: number;
  /** Set while a value is worked out that only a message uses. */
  isInMessage?: boolean;
}

/** What names mean. A lambda keeps this of the frame in which it is written. */
export interface Lexical {
  readonly scope: Scope;
  readonly self: Value | undefined;
  readonly variables: Map<string, Value | Variable>;
  readonly typeArguments: ReadonlyMap<string, Type>;
  readonly uses: Uses;
  readonly isChecked: boolean;
}

/** What a function does with its variables anywhere in its code, which must be known where each is declared. */
export interface Uses {
  readonly assigned: Set<string>;
  readonly addedTo: Set<string>;
  readonly counted: Set<string>;
}

export function noUses(): Uses {
  return { assigned: new Set(), addedTo: new Set(), counted: new Set() };
}

/** A variable that is assigned to. Any other is just its value. */
export interface Variable {
  readonly kind: "variable";
  readonly read: (frame?: Frame) => Value;
  readonly assign: (value: Value, frame: Frame) => void;
}

export interface Frame extends Lexical {
  readonly run: Run;
  /** The steps of the block so far. What an expression needs done first goes here, ahead of its statement. */
  readonly out: Step[];
  /** The condition under which the statement evaluates the expression in hand. */
  readonly guard: Expression;
  /** What the expression or statement in hand has evaluated so far. */
  readonly operands?: Operand[] | undefined;
  /** The expressions that are known not to be null, as JSON. */
  readonly facts: Set<string>;
  /** The variables that the output's function has so far. */
  readonly names: Set<string>;
  readonly exits: Exits;
  /** The functions that are being translated, outermost first. */
  readonly callers: readonly string[];
  /** The receivers of `?.` that have been found not to be null, by the offset at which each ends. */
  readonly receivers?: ReadonlyMap<number, Value> | undefined;
  /** The object whose constructor this is, as long as no condition of the browser's lies between. */
  readonly building?: Instance | undefined;
  /** Set in code that the server runs once for all requests: initialisers, and an attribute's constructor. */
  readonly isSetup?: boolean;
  /** The static member whose initialiser this is. */
  readonly initialising?: MemberSymbol;
  /** Stands for the innermost loop of the output. */
  readonly repetition?: object;
  readonly isInTry?: boolean;
  /** Set where a `catch` names its exception, so that it matters which of two operands throws first. */
  readonly tellsExceptionsApart?: boolean;
}

export interface Operand {
  readonly value: Value;
  readonly guard: Expression;
}

export interface Exits {
  readonly return: (value: Value | undefined, frame: Frame) => void;
  /** Whether `yield return` files a result. */
  readonly yields?: boolean;
  readonly break?: Step;
  readonly continue?: Step;
}

/** A part that the grammar lets a node lack, but that valid C# does not. */
export function required(node: Syntax | undefined): Syntax {
  return node ?? refuse("code that does not compile");
}

export function evaluate(node: Syntax | undefined, frame: Frame): Value {
  return frame.run.evaluate(required(node), frame);
}

export function execute(node: Syntax | undefined, frame: Frame): void {
  if (node) frame.run.execute(node, frame);
}

export function emit(frame: Frame, steps: Steps): void {
  if (steps.length > 0) frame.out.push(...branch(frame.guard, steps));
}

/** An expression that is evaluated ahead of its statement, and so only if the statement would evaluate it. */
export function guarded(frame: Frame, value: Expression): Expression {
  const isHarmless =
    isCallOf(value, "tryParseInteger", "tryParseGuid") &&
    nodesIn(value.arguments).every(({ kind }) => /^(?:subject|field|constant)$/.test(kind));
  return isHarmless ? value : conditional(frame.guard, value, constant(null));
}

export function learn(frame: Frame, condition: Expression, outcome: boolean): void {
  for (const known of presentWhen(condition, outcome))
    if (isStable(known, frame)) frame.facts.add(JSON.stringify(known));
}

/** For a part of an expression that is evaluated only if `condition` holds. */
export function under(frame: Frame, condition: Expression): Frame {
  const inner = { ...frame, guard: both(frame.guard, condition), facts: new Set(frame.facts) };
  learn(inner, condition, true);
  return inner;
}

/** The steps of a block of its own, which is entered only if `condition` holds. */
export function stepsOf(frame: Frame, work: (inner: Frame) => void, condition: Expression = always): Steps {
  const building = isConstant(condition, true) ? frame.building : undefined;
  const block = { out: [], guard: always, operands: undefined, variables: new Map(frame.variables) };
  const inner = { ...under(frame, condition), ...block, building };
  const before = bindingsOf(frame.run.rebound);
  work(inner);
  if (before.size > 0) leaveBlock(before, inner.out, isStable(condition, frame) ? condition : undefined);
  return inner.out;
}

/** Whether it has the same value later on. */
export function isStable(expression: Expression, { run }: Frame): boolean {
  return !nodesIn([expression]).some((node) => node.kind === "local" && run.mutable.has(node.name));
}

/** Notes that a variable of the output holds a collection that the rule may add to. */
export function noteCollection({ run }: Frame, name: string): void {
  run.mutable.add(name);
  run.collections.add(name);
}

export function freshName(frame: Frame, hint: string): string {
  // In the output, `value` is the subject.
  const wanted = hint === "value" ? "given" : hint;
  let name = wanted;
  for (let number = 2; frame.names.has(name); number++) name = wanted + number;
  frame.names.add(name);
  return name;
}

export function freshLabel({ run }: Frame, hint: string): string {
  return `${hint}${++run.nodesSeen}`;
}

export function declare(frame: Frame, hint: string, value: Expression, mutable = false): Expression {
  const name = freshName(frame, hint);
  if (mutable) frame.run.mutable.add(name);
  frame.out.push({ kind: "declare", name, value: guarded(frame, value), mutable });
  return { kind: "local", name };
}

/** Evaluates an expression now, and gives one that may be used any number of times, or not at all. */
export function hold(frame: Frame, code: Expression, hint: string): Expression {
  return frame.isSetup || (isSimple(code) && isStable(code, frame)) ? code : declare(frame, hint, code);
}

/** What `work` gives, or its refusal, in which case it has left no steps behind. */
export function attempt<T>(frame: Frame, work: () => T): T | Refusal {
  const { out, operands = [], run } = frame;
  const [steps, evaluated, pending] = [out.length, operands.length, new Set(run.pending)];
  const bindings = bindingsOf(run.rebound);
  const outcome = orRefusal(work);
  if (!(outcome instanceof Refusal)) return outcome;
  restore(bindings);
  [out.length, operands.length] = [steps, evaluated];
  for (const refusal of run.pending) if (!pending.has(refusal)) run.pending.delete(refusal);
  return outcome;
}

/** The value of code that never runs, which has a type all the same. Undefined if it is refused. */
export function unevaluated(frame: Frame, work: (frame: Frame) => Value): Value | undefined {
  let value: Value | undefined;
  const bindings = bindingsOf(frame.run.rebound);
  orRefusal(() =>
    stepsOf({ ...frame, run: { ...frame.run, pending: new Set() } }, (inner) => {
      value = work(inner);
    }),
  );
  restore(bindings);
  return value;
}

export function inMessage<T>({ run }: Frame, work: () => T): T {
  const before = run.isInMessage ?? false;
  const pending = new Set(run.pending);
  run.isInMessage = true;
  try {
    return work();
  } finally {
    run.isInMessage = before;
    // What only the message has refused, such as a key, never costs the rule.
    for (const refusal of run.pending) if (!pending.has(refusal)) run.pending.delete(refusal);
  }
}

/** In a message, a refused value stands for its text, if it has one. */
export function orItsText(value: Value, { run }: Frame): Value {
  return (value.kind === "refused" && run.isInMessage && value.text) || value;
}

/** What a message would make of a value, if that needs no steps and is the same when the message is made. */
function textForLater(frame: Frame, work: () => Value): Value | undefined {
  const steps = frame.out.length;
  const text = attempt(frame, () => {
    const value = inMessage(frame, work);
    const isPlain = value.kind === "datum" && isStable(value.code, frame) && frame.out.length === steps;
    return isPlain ? value : refuse("a text that takes statements to work out");
  });
  return text instanceof Refusal ? undefined : text;
}

/** For a value that may be wanted only for a message, and then must not cost the rule. */
export function tolerating(frame: Frame, work: () => Value): Value {
  const value = attempt(frame, work);
  if (!(value instanceof Refusal)) return value;
  const text = value.isOfTranslation && !frame.run.isInMessage ? textForLater(frame, work) : undefined;
  if (text) return { kind: "refused", refusal: value, text };
  if (!frame.isSetup) frame.run.pending.add(value);
  return { kind: "refused", refusal: value };
}
