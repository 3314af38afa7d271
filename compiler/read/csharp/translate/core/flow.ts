/** Shapes steps, so that they read as the C# does. */
import type { Expression, Step, Steps } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";
import { both, isCallOf, isTotal, negate, rewrite } from "./logic.js";

/** Whether what follows the steps is never reached. */
export function endsFlow(steps: Steps): boolean {
  const last = steps.at(-1);
  switch (last?.kind) {
    case "return":
    case "break":
    case "continue":
      return true;
    case "run":
      return isCallOf(last.effect, "raise");
    case "when":
      return endsFlow(last.steps) && endsFlow(last.otherwise ?? []);
    case "try":
      return endsFlow(last.steps) && endsFlow(last.handler);
    default:
      return false;
  }
}

/** Evaluates an expression whose value is not needed, if that can make a difference. */
export function forEffect(effect: Expression): Steps {
  return isTotal(effect) ? [] : [{ kind: "run", effect }];
}

export function branch(test: Expression, steps: Steps, otherwise: Steps = []): Steps {
  if (test.kind === "constant") return test.value ? steps : otherwise;
  if (steps.length === 0) return otherwise.length === 0 ? forEffect(test) : branch(negate(test), otherwise);
  if (otherwise.length > 0) return [{ kind: "when", test, steps, otherwise }];
  const [only] = steps;
  const joins = steps.length === 1 && only?.kind === "when" && !only.otherwise;
  return [joins ? { ...only, test: both(test, only.test) } : { kind: "when", test, steps }];
}

/** Steps that `break` out of a label, said with `else` where that can be done without repeating any. */
export function leaving(label: string, steps: Steps): Steps {
  return withoutBreaks(label, steps) ?? [{ kind: "block", label, steps: withoutLastBreak(label, steps) }];
}

function withoutLastBreak(label: string, steps: Steps): Steps {
  return isBreakOf(label, steps.at(-1)) ? steps.slice(0, -1) : steps;
}

function isBreakOf(label: string, node: Node | undefined): boolean {
  return node?.kind === "break" && node.label === label;
}

function withoutBreaks(label: string, all: Steps): Steps | undefined {
  const steps = withoutLastBreak(label, all);
  const index = steps.findIndex((step) => nodesIn([step]).some((node) => isBreakOf(label, node)));
  const step = steps[index];
  const replaced = step ? withoutBreaksIn(label, step, steps.slice(index + 1)) : [];
  return replaced && (step ? [...steps.slice(0, index), ...replaced] : steps);
}

function withoutBreaksIn(label: string, step: Step, rest: Steps): Steps | undefined {
  if (step.kind === "when") {
    const arms = [step.steps, step.otherwise ?? []];
    if (rest.length > 0 && !arms.some(endsFlow)) return undefined;
    const [yes, no] = arms.map((arm) => withoutBreaks(label, endsFlow(arm) ? arm : [...arm, ...rest]));
    return yes && no && branch(step.test, yes, no);
  }
  if (rest.length > 0) return undefined;
  if (step.kind === "try") {
    const [steps, handler] = [step.steps, step.handler].map((arm) => withoutBreaks(label, arm));
    return steps && handler && [{ ...step, steps, handler }];
  }
  if (!isLoop(step) || nodesIn(step.steps).some(isLoop)) return undefined;
  return [rewrite(step, (node) => (isBreakOf(label, node) ? { kind: "break" } : undefined))];
}

function isLoop(node: Node): node is Extract<Step, { kind: "loop" | "while" }> {
  return node.kind === "loop" || node.kind === "while";
}

/** Drops the null checks that JavaScript makes by itself. After this, nothing can tell what may throw. */
export function withoutNullChecks<T>(tree: T): T {
  const bare = (value: Expression): Expression =>
    withoutNullChecks((isCallOf(value, "present") && value.arguments[0]) || value);
  return rewrite(tree, (node) => {
    if (node.kind === "member") return { ...node, object: bare(node.object) };
    if (isCallOf(node, "itemAt", "sliceOf", "splitText", "groupsOf", "distinctItems", "firstItem", "valueAt")) {
      return {
        ...node,
        arguments: node.arguments.map((operand, index) => (index === 0 ? bare : withoutNullChecks)(operand)),
      };
    }
    return node.kind === "loop"
      ? { ...node, items: bare(node.items), steps: withoutNullChecks(node.steps) }
      : undefined;
  });
}

/** Steps as they go into the output. */
export function finished(steps: Steps): Steps {
  const read = new Set(nodesIn(steps).flatMap((node) => (node.kind === "local" ? node.name : [])));
  const kept = rewrite(steps, (node) =>
    node.kind === "declare" && !read.has(node.name) ? forEffect(node.value) : undefined,
  );
  return kept === steps ? withoutNullChecks(steps) : finished(kept);
}

/** The steps in a block of their own, if they declare anything. */
export function scoped(steps: Steps): Steps {
  return steps.some(({ kind }) => kind === "declare") ? [{ kind: "block", steps }] : steps;
}

function namesBoundBy(node: Node): readonly string[] {
  switch (node.kind) {
    case "lambda":
      return node.parameters;
    case "declare":
      return [node.name];
    case "loop":
      return [node.item];
    case "try":
      return [node.error];
    default:
      return [];
  }
}

/** The uses of variables that the steps do not declare. */
export function freeVariablesOf(steps: Steps): Extract<Expression, { kind: "local" }>[] {
  const nodes = nodesIn(steps);
  const bound = new Set(nodes.flatMap(namesBoundBy));
  return nodes.filter((node) => node.kind === "local").filter(({ name }) => !bound.has(name));
}
