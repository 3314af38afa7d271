import { binary, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { declare, emit, type Frame, type Variable } from "../core/frame.js";
import { type Refusal, refusalOf, refuse } from "../core/refusal.js";
import { countValue, datum, nullValue, type Special, type Value } from "../core/values.js";
import { file } from "./results.js";

/** A `List<ValidationResult>`. What is added to it is filed at once, so its function must go on to return it. */
export interface Collector extends Special {
  /** Why the rule stays on the server if the list is added to and then not returned. */
  readonly loss: Refusal;
  isUsed: boolean;
  isNamed?: boolean;
  /** The variable of the output that holds its length, if the code asks for that. */
  count?: Expression;
}

export function isCollector(value: Value | Variable): value is Collector {
  return "isUsed" in value;
}

/** The count lives beside the list's first variable, since a later one may lie in a narrower block. */
export function nameCollector(list: Collector, isCounted: boolean, frame: Frame): void {
  if (isCounted && !list.isNamed && !list.isUsed) list.count = declare(frame, "resultCount", constant(0), true);
  list.isNamed = true;
}

export function collector(): Collector {
  const list: Collector = {
    kind: "special",
    typeName: "List<ValidationResult>",
    loss: refusalOf("a list of results that is not returned"),
    isUsed: false,
    get: (name) => (name === "Count" && list.count ? countValue(list.count) : undefined),
    call(name, [value], frame) {
      const { count } = list;
      if (count && !value && name === "Count") return countValue(count);
      if (count && !value && name === "Any") return datum("bool", binary(count, ">", constant(0)));
      if (/^(?:ToList|ToArray|AsEnumerable)$/.test(name)) return list;
      if (!value || (name !== "Add" && name !== "AddRange")) return undefined;
      if (count && name === "AddRange") refuse("AddRange on a list of results that is counted");
      list.isUsed = true;
      frame.run.pending.add(list.loss);
      file(value, frame);
      if (count) emit(frame, [{ kind: "assign", target: count, value: binary(count, "+", constant(1)) }]);
      return nullValue;
    },
  };
  return list;
}

/** A list that starts with some results. */
export function collectorOf(results: Value, frame: Frame): Collector {
  const list = collector();
  list.call?.("AddRange", [results], frame);
  return list;
}
