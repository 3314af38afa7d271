import type { Diagnostics } from "../diagnostics/index.js";
import type { Config } from "./config.js";
import { configShape } from "./config-shape.js";
import type { PlaceOfKey } from "./places.js";
import { type KeyPath, problemsOf } from "./shape.js";

export function isValidConfig(value: unknown, placeOf: PlaceOfKey, diagnostics: Diagnostics): value is Config {
  const problems = problemsOf(configShape, value);
  for (const problem of problems) {
    const details = { key: keyName(problem.path), suggestion: problem.suggestion };
    if (problem.kind === "key") diagnostics.report("config-key-unknown", placeOf(problem.path), details);
    else diagnostics.report("config-value-wrong", placeOf(problem.path), { ...details, expected: problem.expected });
  }
  return problems.length === 0;
}

function keyName(path: KeyPath): string {
  const name = path.map((segment) => (typeof segment === "number" ? `[${segment}]` : `.${segment}`)).join("");
  return name.slice(1) || "The config";
}
