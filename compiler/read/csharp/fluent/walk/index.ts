/** Follows a validator's constructor at build time, as far as it builds rules. */
import type { SourceType } from "../../symbols/symbols.js";
import { type Instance, newInstance } from "../plan.js";
import { evaluate } from "./expressions.js";
import { constructByDefault } from "./objects.js";
import { runBody } from "./statements.js";
import { addUnknownRule, type Knowledge, type Walk } from "./walk.js";

/** Calls and loops multiply, so a few lines can ask for any amount of work. This is enough for thousands of rules. */
const mostSteps = 50_000;

class Exhausted {}

export function walkValidator(type: SourceType, knowledge: Knowledge): Instance {
  let steps = 0;
  const walk: Walk = {
    ...knowledge,
    unfinished: [],
    evaluate: (node, frame, expected) => {
      if (++steps > mostSteps) throw new Exhausted();
      return evaluate(node, frame, walk, expected);
    },
    run: (body, frame) => runBody(body, frame, walk),
  };
  try {
    return constructByDefault(type, walk);
  } catch (error) {
    if (!(error instanceof Exhausted)) throw error;
    const unfollowed = newInstance(type);
    addUnknownRule(unfollowed, type.name, type.position());
    return unfollowed;
  }
}
