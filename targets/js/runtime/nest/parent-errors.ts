import type { JsonObject } from "../json.js";
import { type Checker, type Failure, Report } from "../report.js";

/** Notes what is filed inside a field. The path cannot tell: a nested model's own failure has that of the field. */
class NestingReport extends Report {
  readonly inner: Set<Failure | undefined> = new Set();

  override fail(...failure: Parameters<Report["fail"]>): void {
    super.fail(...failure);
    if (this.path.length > 0) this.inner.add(this.failures.at(-1));
  }
}

/**
 * Before NestJS 12.1.3, a field of the body loses its own messages when something inside it fails. Before 0.14,
 * class-validator files it as such a failure that a nested value is no object.
 */
export function withoutParentErrors(check: Checker<JsonObject>, nestsNonObjects = false): Checker<JsonObject> {
  return (model, report) => {
    const all = new NestingReport();
    check(model, all);
    for (const failure of nestsNonObjects ? all.failures : []) {
      if (failure.rule === "nestedValidation") all.inner.add(failure);
    }
    const parents = new Set(Array.from(all.inner, (failure) => failure?.path[0]));
    for (const failure of all.failures) {
      if (all.inner.has(failure) || !parents.has(failure.path[0]))
        report.fail(failure.path, failure.rule, failure.message);
    }
  };
}
