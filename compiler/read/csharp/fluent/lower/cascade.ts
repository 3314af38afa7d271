/** Arranges the steps of a chain's components under their conditions, so that a stop is where the server has it. */
import { and, binary, inStages, member, or, when } from "../../../../model/build.js";
import type { Expression, Steps } from "../../../../model/index.js";
import { under, unlessNull } from "./conditions.js";
import type { Items } from "./spots.js";

/** One component. Conditions that several share are the same object in each. */
export interface Guarded {
  readonly conditions: readonly Expression[];
  readonly steps: Steps;
}

/** Neighbours under one condition go into one `if`. */
export function inOrder(parts: readonly Guarded[], stops: boolean): Steps {
  const groups: Steps[] = [];
  for (let rest = parts; rest[0]; ) {
    const [condition] = rest[0].conditions;
    const end = condition ? rest.findIndex(({ conditions }) => conditions[0] !== condition) : 1;
    const group = end < 0 ? rest : rest.slice(0, end);
    groups.push(condition ? under(condition, inOrder(group.map(withoutFirstCondition), stops)) : rest[0].steps);
    rest = rest.slice(group.length);
  }
  return stops ? inStages(...groups) : groups.flat();
}

function withoutFirstCondition({ conditions, steps }: Guarded): Guarded {
  return { conditions: conditions.slice(1), steps };
}

/** The server reads the list only if a component is to run, and reading it may throw. */
export function overItems(parts: readonly Guarded[], stops: boolean, items: Items, filter: Expression): Steps {
  const [shared] = parts[0]?.conditions ?? [];
  if (shared && parts.every(({ conditions }) => conditions[0] === shared)) {
    return under(shared, overItems(parts.map(withoutFirstCondition), stops, items, filter));
  }
  if (parts.length === 0) return [];
  const steps = unlessNull(items.list, loops(parts, stops, items, filter));
  const isSureToRun = parts.some(({ conditions }) => conditions.length === 0);
  return isSureToRun ? steps : under(or(...parts.map(({ conditions }) => and(...conditions))), steps);
}

const failureCount = member(member({ kind: "report" }, "failures"), "length");

/** A stop leaves out the remaining items too. */
function loops(parts: readonly Guarded[], stops: boolean, { loop, place }: Items, filter: Expression): Steps {
  const forEach = (steps: Steps): Steps => [{ ...loop, steps: under(filter, steps) }];
  if (!stops) return forEach(inOrder(parts, false));
  if (!place.lowering.features.itemByItem) return inStages(...parts.map((part) => forEach(inOrder([part], false))));
  const name = loop.index.replace("index", "earlier");
  const leave = when(binary(failureCount, ">", { kind: "local", name }), [{ kind: "break" }]);
  const steps: Steps = [
    { kind: "declare", name, value: failureCount, mutable: false },
    ...forEach([...inOrder(parts, true), ...leave]),
  ];
  return [{ kind: "block", steps }];
}
