import { asSent } from "./json.js";
import { formatPath } from "./path.js";
import { type Checker, type Converter, type Failure, Report } from "./report.js";

export interface ValidationError {
  /** Such as `lines[0].sku`; `""` is the model itself. */
  readonly path: string;
  readonly rule: string;
  readonly message: string;
}

export interface ValidationResult {
  readonly valid: boolean;
  readonly errors: ValidationError[];
}

/** How a server takes a request body of one model. */
export interface Body<T = unknown> {
  readonly convert: Converter<T>;
  readonly check: Checker<NonNullable<T>>;
  readonly depthLimit?: number;
}

export const validationTexts = { thrown: "The value cannot be checked." };

/** Runs part of a validation. Where that throws, so would the server, which therefore does not accept the body. */
export function attempt(report: Report, work: () => void): void {
  try {
    work();
  } catch {
    failThrown(report);
  }
}

function failThrown(report: Report): void {
  report.fail([], "error", validationTexts.thrown);
}

/** Binds a body and, as servers do, runs its rules only if all of it could be bound. */
export function failuresOf<T>(value: unknown, { convert, check, depthLimit = Infinity }: Body<T>): Failure[] {
  const report = new Report();
  try {
    const bound = convert(asSent(value, depthLimit), report);
    if (report.failures.length === 0 && bound !== null && bound !== undefined) check(bound, report);
  } catch {
    failThrown(report);
  }
  return report.failures;
}

export function validate<T>(value: unknown, body: Body<T>): ValidationResult {
  const failures = failuresOf(value, body);
  return failures.length === 0 ? { valid: true, errors: [] } : { valid: false, errors: failures.map(errorOf) };
}

function errorOf({ path, rule, message }: Failure): ValidationError {
  return { path: formatPath(path), rule, message };
}
