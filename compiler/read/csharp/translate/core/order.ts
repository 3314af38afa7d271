/**
 * The steps that an operand needs go ahead of its whole statement, and so ahead of the operands before it. This sees
 * to it that nobody can tell.
 */
import type { Expression, Steps } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";
import { held } from "./choices.js";
import { branch, forEffect } from "./flow.js";
import type { Frame, Operand } from "./frame.js";
import { isCallOf, isTotal } from "./logic.js";
import { refuse } from "./refusal.js";
import { isLazy } from "./types.js";
import { codesIn, type Value } from "./values.js";

/** Evaluates the next operand of the expression or statement in hand. */
export function inTurn(frame: Frame, work: (frame: Frame) => Value): Value {
  const { out, operands = [], guard } = frame;
  const { length } = out;
  const value = withEffectsDone(work({ ...frame, operands: [] }), frame);
  if (out.length > length && operands.length > 0) {
    const steps = out.slice(length);
    if (operands.some((earlier) => isChangedBy(steps, earlier.value, frame))) {
      refuse("an expression that changes a variable after reading it");
    }
    if (frame.tellsExceptionsApart && !isTotal(...steps)) out.splice(length, 0, ...operands.flatMap(throwingFirst));
  }
  operands.push({ value, guard });
  return value;
}

/** What changes a collection becomes a step, so that all else may be evaluated late, twice or never. */
function withEffectsDone(value: Value, frame: Frame): Value {
  if (frame.run.collections.size === 0 || isQuery(value)) return value;
  return collectionsChangedBy(codesIn(value), frame).length > 0 ? held(value, frame, "outcome") : value;
}

function isQuery(value: Value): boolean {
  return value.kind === "datum" && isLazy(value.type);
}

/** For a value that has been given the variable in `named`. */
export function noteIfAdding(value: Value, named: Value, frame: Frame): void {
  if (!isQuery(value) || collectionsChangedBy(codesIn(value), frame).length === 0) return;
  for (const name of localsAmong(codesIn(named))) frame.run.addingQueries.add(name);
}

function isChangedBy(steps: Steps, value: Value, frame: Frame): boolean {
  const read = localsAmong(nodesIn(codesIn(value)));
  const assigned = localsAmong(nodesIn(steps).flatMap((node) => (node.kind === "assign" ? node.target : [])));
  if (read.some((name) => assigned.includes(name))) return true;
  // Any two names may stand for one collection. To name it is not yet to read it.
  const isReference = value.kind === "datum" && value.code.kind === "local";
  const readsItems = !isReference && read.some((name) => frame.run.collections.has(name));
  return readsItems && collectionsChangedBy(steps, frame).length > 0;
}

/** The variables whose collections may be added to. */
export function collectionsChangedBy(roots: readonly Node[], { run }: Frame): string[] {
  const nodes = nodesIn(roots);
  if (localsAmong(nodes).some((name) => run.addingQueries.has(name))) return [...run.collections];
  return localsAmong(nodes.flatMap(changedOperands)).filter((name) => run.collections.has(name));
}

function changedOperands(node: Node): readonly Expression[] {
  if (node.kind !== "call") return [];
  const { callee, arguments: operands } = node;
  if (callee.kind === "member" && callee.name === "push") return [callee.object];
  return callee.kind === "helper" || isCallOf(node, "addIfAbsent", "setItem") ? operands : [];
}

function localsAmong(nodes: readonly Node[]): string[] {
  return nodes.flatMap((node) => (node.kind === "local" ? node.name : []));
}

function throwingFirst({ value, guard }: Operand): Steps {
  return value.kind === "datum" && !isTotal(value.code) ? branch(guard, forEffect(value.code)) : [];
}
