import { concatenated } from "./build.js";
import type { Expression, TextPart } from "./expression.js";
import type { Field } from "./field.js";
import type { Helper } from "./helper.js";
import type { Check, Model } from "./model.js";
import type { Message, Step, Steps, Test } from "./step.js";

export type Node = Expression | Step;

function expressionsOf(parts: readonly TextPart[]): Expression[] {
  return parts.filter((part) => typeof part !== "string");
}

function messageChildren({ parts, translations }: Message): Expression[] {
  return expressionsOf(translations ? [parts, ...Object.values(translations)].flat() : parts);
}

const none: readonly Node[] = [];

function childrenOf(node: Node): readonly Node[] {
  switch (node.kind) {
    case "constant":
    case "undefined":
    case "nonFinite":
    case "bigint":
    case "pattern":
    case "subject":
    case "field":
    case "self":
    case "sent":
    case "report":
    case "local":
    case "builtin":
    case "global":
    case "import":
    case "helper":
    case "binder":
    case "checker":
    case "break":
    case "continue":
      return none;
    case "member":
      return [node.object];
    case "index":
      return [node.object, node.index];
    case "call":
      return [node.callee, ...node.arguments];
    case "unary":
      return [node.operand];
    case "binary":
      return [node.left, node.right];
    case "conditional":
      return [node.test, node.yes, node.no];
    case "list":
      return node.items;
    case "record":
      return node.entries.map(([, value]) => value);
    case "lambda":
      return [node.body];
    case "text":
    case "carried":
      return expressionsOf(node.parts);
    case "once":
    case "declare":
      return [node.value];
    case "test":
      return none.concat(node.failsWhen, node.at ? expressionsOf(node.at) : none, messageChildren(node.message));
    case "when":
      return [node.test, ...node.steps, ...(node.otherwise ?? [])];
    case "stages":
      return concatenated(node.stages);
    case "each":
    case "block":
      return node.steps;
    case "at":
      return [...node.path, node.value, ...node.steps];
    case "while":
      return [node.test, ...node.steps];
    case "try":
      return [...node.steps, ...node.handler];
    case "enter":
      return [node.checker];
    case "assign":
      return [node.target, node.value];
    case "run":
      return [node.effect];
    case "loop":
      return [node.items, ...node.steps];
    case "return":
      return node.value ? [node.value] : [];
  }
}

/** The roots and every node below them, parents first. */
export function nodesIn(roots: readonly Node[], found: Node[] = []): Node[] {
  for (const node of roots) {
    found.push(node);
    const children = childrenOf(node);
    if (children !== none) nodesIn(children, found);
  }
  return found;
}

export function testsIn(steps: Steps): Test[] {
  return nodesIn(steps).filter((node) => node.kind === "test");
}

export function mapTests(steps: Steps, change: (test: Test) => Test): Steps {
  return steps.map((step): Step => {
    if (step.kind === "test") return change(step);
    if (step.kind === "stages") return { ...step, stages: step.stages.map((stage) => mapTests(stage, change)) };
    if (step.kind === "when" && step.otherwise) {
      return { ...step, steps: mapTests(step.steps, change), otherwise: mapTests(step.otherwise, change) };
    }
    if (step.kind === "try") {
      return { ...step, steps: mapTests(step.steps, change), handler: mapTests(step.handler, change) };
    }
    return "steps" in step ? { ...step, steps: mapTests(step.steps, change) } : step;
  });
}

export function checksOf(model: Model): Check[] {
  return concatenated(model.stages);
}

/** The sequences of stages that run whatever the others have filed, without the checks that do nothing. */
export function pipelinesOf({ stages, restartsAt = stages.length }: Model): Check[][][] {
  return [stages.slice(0, restartsAt), stages.slice(restartsAt)].map((pipeline) =>
    pipeline.map((stage) => stage.filter(({ steps }) => steps.length > 0)).filter((stage) => stage.length > 0),
  );
}

export function nodesOfBinding({ converter, whenMissing }: Field, found: Node[] = []): Node[] {
  if (converter) nodesIn([converter], found);
  return whenMissing.kind === "value" ? nodesIn([whenMissing.value], found) : found;
}

export function nodesOfModel(model: Model): Node[] {
  const { body, bodyChecker, prepare } = model.binding;
  const found = nodesIn([body, bodyChecker, prepare].filter((root) => root !== undefined));
  for (const field of model.fields) nodesOfBinding(field, found);
  for (const { steps } of checksOf(model)) nodesIn(steps, found);
  for (const { judge, refusal } of model.asyncChecks ?? []) nodesIn([judge, refusal], found);
  return found;
}

export function nodesOfHelper(helper: Helper): Node[] {
  if (helper.kind === "function") return nodesIn(helper.steps);
  return nodesIn([helper.kind === "value" ? helper.value : helper.code]);
}

/** The fields, beside its own, whose change can change the outcome of a check. */
export function fieldsReadBy(check: Check, model: Model, nodes: readonly Node[] = nodesIn(check.steps)): Field[] {
  const others = (): Field[] => model.fields.filter((field) => field.name !== check.field);
  const names = new Set<string>();
  for (const node of nodes) {
    if (node.kind === "field") names.add(node.name);
    if (node.kind === "sent" || (node.kind === "subject" && check.field === undefined)) return others();
    if (node.kind === "self") {
      if (!node.reads) return others();
      for (const name of node.reads) names.add(name);
    }
  }
  return names.size > 0 ? others().filter((field) => names.has(field.declaredName)) : [];
}
