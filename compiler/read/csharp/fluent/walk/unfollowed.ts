/** Code that the walk leaves as it is, though it may do more than work out a value. */
import type { Code } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Closure, Frame, Held, Instance } from "../plan.js";
import { lose, variableAt } from "./variables.js";
import { addUnknownRule, doubtAbout, quote, unknown, type Walk } from "./walk.js";

/** It throws, logs, or does nothing. */
const harmless =
  /^(?:Argument\w*Exception\.ThrowIf|Guard\.|Ensure\.|Debug\.|Console\.Write|[\w.]*[Ll]ogger\??\.Log\w*\()/;

/** Evaluates an expression for its effects. */
export function carryOut(node: Syntax, frame: Frame, walk: Walk): void {
  if (harmless.test(node.text)) return;
  const held = walk.evaluate(node, frame);
  // An assignment that has been carried out gives the value on its right.
  const isAssigned = node.type === "assignment_expression" && held.kind === "closure" && held.syntax.start > node.start;
  if (!isAssigned && isLeftAsItIs(node, held)) giveUp(node, frame, walk);
}

/** Evaluates an expression whose value is kept. One that can reach a validator may add rules on its way. */
export function keptValue(node: Syntax, frame: Frame, walk: Walk, type?: Code): Held {
  const held = walk.evaluate(node, frame, type);
  if (!isLeftAsItIs(node, held) || held.syntax.type === "lambda_expression" || !mayAddRules(node, frame)) return held;
  giveUp(held.syntax, frame, walk);
  return unknown(quote(held.syntax));
}

/** It may have lost its parentheses, or the arrow before it. */
function isLeftAsItIs(node: Syntax, held: Held): held is Closure {
  return held.kind === "closure" && held.syntax.start >= node.start && node.text.includes(held.syntax.text);
}

function usesOwnValidator({ start, end }: Syntax, { scope }: Frame): boolean {
  return /\bRuleFor|\bthis\b(?!\s*\.)/.test(scope.file.skeleton.slice(start, end));
}

export function mayAddRules(node: Syntax, frame: Frame): boolean {
  const isBuilder = (each: Syntax): boolean => variableAt(each, frame)?.held?.kind === "builder";
  return usesOwnValidator(node, frame) || descendantsOf(node).some(isBuilder);
}

/** It may change any object that it names, and add rules to any validator that it can reach. */
export function giveUp(node: Syntax, frame: Frame, walk: Walk): void {
  const source = frame.scope.file.position(node);
  const owners = new Set<Instance>(frame.self && usesOwnValidator(node, frame) ? [frame.self] : []);
  for (const each of descendantsOf(node)) {
    const variable = variableAt(each, frame);
    const held = variable?.held;
    if (held?.kind === "builder") held.chain.doubt ??= doubtAbout(node, frame);
    if (held?.kind === "subclasses") held.doubt ??= doubtAbout(node, frame);
    if (held?.kind === "builder" || held?.kind === "instance") owners.add(held.kind === "builder" ? held.owner : held);
    else if (variable && (node.type === "assignment_expression" || !walk.constantOf(held)))
      variable.held = lose(each.name, held, walk);
  }
  const name = (node.field("function") ?? node).name || frame.callers.at(-1)?.name || "Statement";
  for (const owner of owners) addUnknownRule(owner, name, source);
  if (owners.size === 0) walk.diagnostics.report("validator-statement", source, { code: quote(node) });
}

function descendantsOf(node: Syntax): Syntax[] {
  const found = [node];
  for (const next of found) found.push(...next.children);
  return found;
}
