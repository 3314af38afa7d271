/** Pipes run one after another, and the first that rejects a body gives all the errors. */
import type { JsonObject } from "../json.js";
import type { Checker, Report } from "../report.js";

const lastPipes: WeakMap<Report, number> = new WeakMap();

/** Checks a body once for each pipe, since a nested model must not get to a later pipe before its holder does. */
export function pipesInTurn(check: Checker<JsonObject>, count: number, wantsObject: boolean): Checker<JsonObject> {
  return (model, report) => {
    const before = report.failures.length;
    // The first pipe goes on to reject the stand-in for a body that is no object.
    const turns = wantsObject && (model.constructor as unknown) === true ? 1 : count;
    for (let last = 0; last < turns && report.failures.length === before; last++) {
      lastPipes.set(report, last);
      check(model, report);
    }
    lastPipes.delete(report);
  };
}

/** A form checks each field by itself, and so gets to every pipe. */
export function reachesPipe(report: Report, index: number): boolean {
  return index <= (lastPipes.get(report) ?? index);
}
