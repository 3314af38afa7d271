/** Makes functions of the output out of steps. */
import { call } from "../../../../model/build.js";
import type { Expression, SourcePosition, Steps } from "../../../../model/index.js";
import { type Node, nodesIn } from "../../../../model/walk.js";
import { finished, freeVariablesOf } from "../core/flow.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";

/** The declared names of the model's fields that nodes read, or undefined if they may read any. */
export function fieldsReadIn(nodes: readonly Node[]): string[] | undefined {
  if (nodes.some((node) => node.kind === "self" && !node.reads)) return undefined;
  return [
    ...new Set(
      nodes.flatMap((node) => (node.kind === "field" ? node.name : (node.kind === "self" && node.reads) || [])),
    ),
  ];
}

export interface Named {
  readonly name: string;
  readonly source: SourcePosition;
}

/** A call of the function that has these steps. It is also passed the model and the subject, if it reads them. */
export function helperCall(
  named: Named,
  given: ReadonlyMap<string, Expression>,
  body: Steps,
  frame: Frame,
): Expression {
  const steps = finished(body);
  const nodes = nodesIn(steps);
  if (nodes.some(({ kind }) => kind === "test")) refuse("a function that both reports an error and gives a value");
  const reads = fieldsReadIn(nodes);
  const passed = [
    ...(reads?.length === 0 ? [] : [{ kind: "self", reads } as const]),
    ...(nodes.some(({ kind }) => kind === "subject") ? [{ kind: "subject" } as const] : []),
  ];
  const ambient = passed.map(({ kind }) => kind);
  const helper = frame.run.session.intern({
    kind: "function",
    ...named,
    ambient,
    parameters: [...given.keys()],
    steps,
  });
  return call(helper, ...passed, ...given.values());
}

/** Makes an expression of steps that end by returning, as a call that passes on the variables which they use. */
export function liftedCall(steps: Steps, frame: Frame, named?: Named): Expression {
  const free = new Map(freeVariablesOf(steps).map((local) => [local.name, local]));
  const changesFree = (node: Node): boolean =>
    node.kind === "assign" && node.target.kind === "local" && free.has(node.target.name);
  if (nodesIn(steps).some(changesFree)) refuse("a function that changes a variable outside it");
  const { rule, source } = frame.run;
  return helperCall(named ?? { name: `${rule}Part`, source }, free, steps, frame);
}
