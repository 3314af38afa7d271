import { concatenated } from "./build.js";
import type { Expression } from "./expression.js";
import type { Field } from "./field.js";
import type { Helper } from "./helper.js";
import type { Check, Model } from "./model.js";
import type { Message, Step, Steps, Test } from "./step.js";
import type { TypeStructure, ValueType } from "./value-type.js";

export type Node = Expression | Step;

/** The roots and every node below them, parents first. Text among the roots is passed over. */
export function nodesIn(roots: readonly (Node | string)[], found: Node[] = []): Node[] {
  for (const root of roots) if (typeof root !== "string") add(root, found);
  return found;
}

function add(node: Node, found: Node[]): Node[] {
  found.push(node);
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
      return found;
    case "member":
      return add(node.object, found);
    case "index":
      return add(node.index, add(node.object, found));
    case "call":
      return nodesIn(node.arguments, add(node.callee, found));
    case "unary":
      return add(node.operand, found);
    case "binary":
      return add(node.right, add(node.left, found));
    case "conditional":
      return nodesIn([node.test, node.yes, node.no], found);
    case "list":
      return nodesIn(node.items, found);
    case "record":
      return nodesIn(
        node.entries.map(([, value]) => value),
        found,
      );
    case "lambda":
      return add(node.body, found);
    case "text":
    case "carried":
      return nodesIn(node.parts, found);
    case "once":
    case "declare":
      return add(node.value, found);
    case "test":
      return addMessage(node.message, nodesIn(node.at ?? [], add(node.failsWhen, found)));
    case "when":
      return nodesIn(node.otherwise ?? [], nodesIn(node.steps, add(node.test, found)));
    case "stages":
      return nodesIn(concatenated(node.stages), found);
    case "each":
    case "block":
      return nodesIn(node.steps, found);
    case "at":
      return nodesIn([...node.path, node.value, ...node.steps], found);
    case "while":
      return nodesIn(node.steps, add(node.test, found));
    case "try":
      return nodesIn([...node.steps, ...node.handler], found);
    case "enter":
      return add(node.checker, found);
    case "assign":
      return add(node.value, add(node.target, found));
    case "run":
      return add(node.effect, found);
    case "loop":
      return nodesIn(node.steps, add(node.items, found));
    case "return":
      return node.value ? add(node.value, found) : found;
  }
}

function addMessage({ parts, translations }: Message, found: Node[]): Node[] {
  return nodesIn(translations ? concatenated([parts, ...Object.values(translations)]) : parts, found);
}

/** Whether a value may come from what was typed. A local may hold anything. */
export function readsInput(expression: Expression): boolean {
  return nodesIn([expression]).some(({ kind }) => ["subject", "field", "self", "sent", "local"].includes(kind));
}

export function testsIn(steps: Steps): Test[] {
  return nodesIn(steps).filter((node) => node.kind === "test");
}

/** `change` removes a test by giving no steps. */
export function mapTests(steps: Steps, change: (test: Test) => Test | Steps): Steps {
  return steps.flatMap((step): Step | Steps => {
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

/** The types that lie directly inside one, by its kind and by its declared structure. */
export function typesInside(type: ValueType): readonly ValueType[] {
  const declared = type.declared ? typesOfStructure(type.declared) : [];
  if (type.kind === "list") return [type.item, ...declared];
  if (type.kind === "dictionary") return [type.value, ...declared];
  return type.kind === "union" ? [...type.options, ...declared] : declared;
}

function typesOfStructure(structure: TypeStructure): readonly ValueType[] {
  switch (structure.kind) {
    case "alias":
      return [structure.type];
    case "object":
      return structure.members.map(({ type }) => type);
    case "tuple":
      return structure.items.map(({ type }) => type);
    case "intersection":
      return structure.parts;
  }
}
