import type { JsonObject } from "./json.js";
import type { PathSegment } from "./path.js";

export interface Failure {
  readonly path: readonly PathSegment[];
  readonly rule: string;
  readonly message: string;
}

/** Turns JSON into the value that the server's rules would see, or calls `report.mismatch`. */
export type Converter<T = unknown> = (json: unknown, report: Report) => T;

/** Converts the members of a JSON object into a bound model, which holds them under their declared names. */
export type Binder<T = JsonObject> = (json: JsonObject, report: Report) => T;

/** Runs rules on a bound value. */
export type Checker<T = never> = (value: T, report: Report) => void;

/** Collects the failures of one validation, and knows how far into the body it has come. */
export class Report {
  readonly failures: Failure[] = [];
  readonly path: PathSegment[] = [];
  /** The label of the field being converted. */
  label: string = "body";

  /** Files a failure at a member of the current place, or further down; `[]` is the place itself. */
  fail(at: PathSegment | readonly PathSegment[], rule: string, message: string): void {
    const { path } = this;
    const isMember = path.length === 0 && typeof at !== "object";
    this.failures.push({ path: isMember ? [at] : path.concat(at), rule, message });
  }

  /** Files that the value being converted is of the wrong kind. `{0}` stands for its label. */
  mismatch(message: string, rule = "type"): undefined {
    this.fail([], rule, message.split("{0}").join(this.label));
  }

  /** Converts a member or an item. One that is missing is taken as `fallback`, if there is one. */
  read<T>(key: PathSegment, label: string, json: unknown, convert: Converter<T>, fallback?: unknown): T | undefined {
    const sent = json === undefined ? fallback : json;
    if (sent === undefined) return undefined;
    this.label = label;
    this.path.push(key);
    const value = convert(sent, this);
    this.path.pop();
    return value;
  }

  /**
   * Checks what lies inside a member or an item, or at `[]` the value in hand. A model's checker is always called
   * through this, and an item's converter through `read`, since that is where a form takes over.
   */
  enter<T>(at: PathSegment | readonly PathSegment[], value: T | null | undefined, check: Checker<T>): void {
    if (value === null || value === undefined) return;
    const { path } = this;
    const depth = path.length;
    if (typeof at === "object") path.push(...at);
    else path.push(at);
    check(value, this);
    while (path.length > depth) path.pop();
  }
}
