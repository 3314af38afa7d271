/** The steps of each kind of statement. */

import type { Expression, Step, Steps } from "../../../../model/index.js";
import { initializerOf, scopeInside } from "../../symbols/members.js";
import type { Syntax } from "../../syntax/syntax.js";
import { discard, held } from "../core/choices.js";
import { branch, endsFlow, leaving } from "../core/flow.js";
import {
  attempt,
  emit,
  evaluate,
  execute,
  type Frame,
  freshLabel,
  learn,
  required,
  stepsOf,
  tolerating,
} from "../core/frame.js";
import { always, isConstant, negate, never } from "../core/logic.js";
import { refuse, refuseUnlisted } from "../core/refusal.js";
import { describe, refusedValue, type Value } from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { declaredType, objectType } from "../meaning/declared-types.js";
import { file } from "../meaning/results.js";
import { assign, isAssignment } from "./assignments.js";
import { callableOf } from "./calls.js";
import { runTry, thrownBy } from "./exceptions.js";
import { condition, constructIn } from "./expressions.js";
import { fillMember } from "./filling.js";
import { runFor, runForEach, runWhile } from "./loops.js";
import { matchesLabel, orElse, subjectOf } from "./patterns.js";
import { define } from "./variables.js";

type Runner = (node: Syntax, frame: Frame) => void;

/** An expression counts as a statement too. */
export function runStatement(node: Syntax, frame: Frame): void {
  const runner = runners[node.type];
  if (runner) runner(node, frame);
  else if (node.type === "labeled_statement") refuse("a label");
  else if (node.type.endsWith("_statement")) refuseUnlisted(constructIn(node));
  else if (isAssignment(node)) assign(node, frame);
  else if (!fillMember(node, frame)) discard(evaluate(node, frame), frame);
}

function runAll(statements: readonly Syntax[], outer: Frame): void {
  const frame = { ...outer, variables: new Map(outer.variables) };
  for (const syntax of statements.filter(({ type }) => type === "local_function_statement")) {
    const routine = { name: syntax.name, syntax, scope: scopeInside(syntax, frame.scope) };
    frame.variables.set(routine.name, callableOf([routine], frame.self, frame));
  }
  for (const statement of statements) {
    if (endsFlow(frame.out)) break;
    if (frame.run.survey) attempt(frame, () => execute(statement, frame));
    else execute(statement, frame);
  }
}

/** An attribute may set its `ErrorMessage`, or note a display name, before it fails. Beyond that arm, the text is unknown. */
function arm(test: Expression, frame: Frame, work: (frame: Frame) => void): Steps {
  if (isConstant(test, false)) return [];
  const slots = frame.self?.kind === "instance" ? frame.self.slots : new Map<string, Value>();
  const before = new Map(slots);
  const steps = stepsOf(frame, work, test);
  for (const [name, value] of isConstant(test, true) ? [] : slots) {
    if (value === before.get(name)) continue;
    const after = name === "ErrorMessage" && endsFlow(steps) ? before.get(name) : refusedValue(name);
    if (after) slots.set(name, after);
    else slots.delete(name);
  }
  return steps;
}

/** The `A` of `if (A == null) A = ...;`, whose test does not count as a use of it. */
function filledOnceBy(statement: Syntax): string | undefined {
  const [test, consequence, alternative] = statement.children;
  const [only, another] = consequence?.type === "block" ? consequence.children : [consequence];
  const [target] = only?.children[0]?.type === "assignment_expression" ? only.children[0].children : [];
  const isTested = test?.text.replace(/\s+/g, "").replace(/(?:==|is)null$/, "") === target?.text;
  return isTested && !another && !alternative ? target?.name : undefined;
}

function fork(test: Expression, frame: Frame, yes: (frame: Frame) => void, no: (frame: Frame) => void): void {
  const [steps, otherwise] = [arm(test, frame, yes), arm(negate(test), frame, no)];
  emit(frame, branch(test, steps, otherwise));
  if (endsFlow(steps) !== endsFlow(otherwise)) learn(frame, test, endsFlow(otherwise));
}

const runIf: Runner = (node, frame) => {
  const part = (role: string) => (inner: Frame) => execute(node.field(role), inner);
  const self = frame.self?.kind === "instance" ? frame.self : undefined;
  const filled = self && filledOnceBy(node);
  const isUnread = filled !== undefined && !self?.read.has(filled);
  const test = condition(node.field("condition"), frame);
  if (isUnread) self?.read.delete(filled);
  fork(test, frame, part("consequence"), part("alternative"));
};

const isStatement = ({ type }: Syntax): boolean => type === "block" || type.endsWith("_statement");

const runSwitch: Runner = (node, frame) => {
  const value = held(subjectOf(node.field("value"), frame), frame, "tested");
  // The grammar makes a section of each label, and gives the statements to the last of a group.
  const groups: Syntax[][] = [[]];
  for (const section of node.field("body")?.children ?? []) {
    groups.at(-1)?.push(section);
    if (section.children.some(isStatement)) groups.push([]);
  }
  const isDefault = (group: readonly Syntax[]): boolean => group.some((section) => section.has("default"));
  const runGroups = ([group = [], ...rest]: readonly Syntax[][], inner: Frame): void => {
    if (group.length === 0) return;
    const matched = (before: Expression, label: Syntax): Expression =>
      orElse(before, inner, (next) => matchesLabel(value, label, next));
    const statements = required(group.at(-1)).children.filter(isStatement);
    fork(
      isDefault(group) ? always : group.reduce(matched, never),
      inner,
      (yes) => runAll(statements, yes),
      (no) => runGroups(rest, no),
    );
  };
  const ordered = [...groups.filter((group) => group.length > 0 && !isDefault(group)), ...groups.filter(isDefault)];
  const label = freshLabel(frame, "cases");
  const exits = { ...frame.exits, break: { kind: "break", label } as const };
  const steps = stepsOf({ ...frame, exits }, (inner) => runGroups(ordered, inner));
  emit(frame, leaving(label, steps));
};

const runDeclaration: Runner = (node, frame) => {
  const type = declaredType(node.field("type"), frame);
  for (const declarator of node.all("variable_declarator")) {
    if (declarator.child("tuple_pattern")) refuse("a deconstruction");
    const written = initializerOf(declarator);
    const read = (): Value => (written ? evaluate(written, frame) : defaultOf(type ?? objectType));
    // Within `try`, a value that nothing uses may be there to see whether it throws.
    define(declarator.name, frame.isInTry ? read() : tolerating(frame, read), type, frame);
  }
};

/** The resource of a `using`. Only of a `JsonDocument` is it known that disposing of it does nothing that shows. */
function acquire(resource: Syntax | undefined, frame: Frame): void {
  const node = required(resource);
  const isDeclaration = node.type === "variable_declaration";
  for (const part of isDeclaration ? node.all("variable_declarator") : [node]) {
    const value = evaluate(isDeclaration ? initializerOf(part) : part, frame);
    if (describe(value) !== "JsonDocument") refuse("using");
    if (isDeclaration) define(part.name, value, undefined, frame);
  }
}

function jump(step: Step | undefined, frame: Frame): void {
  emit(frame, [step ?? refuse("a jump out of a function")]);
}

const runners: Readonly<Record<string, Runner>> = {
  block: ({ children }, frame) => runAll(children, frame),
  empty_statement: () => {},
  local_function_statement: () => {},
  expression_statement: ({ children: [inner] }, frame) => execute(inner, frame),
  checked_statement: (node, frame) => execute(node.children[0], { ...frame, isChecked: node.has("checked") }),
  local_declaration_statement: (node, frame) => (node.has("using") ? acquire : execute)(node.children[0], frame),
  using_statement(node, outer) {
    const frame = { ...outer, variables: new Map(outer.variables) };
    acquire(node.children[0], frame);
    execute(node.field("body"), frame);
  },
  variable_declaration: runDeclaration,
  if_statement: runIf,
  switch_statement: runSwitch,
  try_statement: runTry,
  foreach_statement: runForEach,
  for_statement: runFor,
  while_statement: runWhile,
  do_statement: runWhile,
  break_statement: (_, frame) => jump(frame.exits.break, frame),
  continue_statement: (_, frame) => jump(frame.exits.continue, frame),
  throw_statement: (node, frame) => discard(thrownBy(node, frame), frame),
  return_statement: ({ children: [value] }, frame) => frame.exits.return(value && evaluate(value, frame), frame),
  yield_statement({ children: [value] }, frame) {
    if (!frame.exits.yields) refuse("yield in a function that gives no ValidationResult");
    if (value) file(evaluate(value, frame), frame);
    else frame.exits.return(undefined, frame);
  },
};
