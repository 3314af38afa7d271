/** Follows a validator's constructor at build time, as far as it builds rules. */
import type { SourceType } from "../../symbols/symbols.js";
import type { Instance } from "../plan.js";
import { evaluate } from "./expressions.js";
import { constructByDefault } from "./objects.js";
import { runBody } from "./statements.js";
import type { Knowledge, Walk } from "./walk.js";

export function walkValidator(type: SourceType, knowledge: Knowledge): Instance {
  const walk: Walk = {
    ...knowledge,
    unfinished: [],
    evaluate: (node, frame, expected) => evaluate(node, frame, walk, expected),
    run: (body, frame) => runBody(body, frame, walk),
  };
  return constructByDefault(type, walk);
}
