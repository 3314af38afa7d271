// Converters for `rulecast/annotations`, whose server uses the body as it was sent. Each lets null through.
import { mismatches } from "./dotnet/mismatches.js";
import type { Converter, Report } from "./report.js";

export function asIs(json: unknown): unknown {
  return json;
}

export function plainNumber(json: unknown, report: Report): number | null | undefined {
  return json === null || typeof json === "number" ? json : report.mismatch(mismatches.number);
}

export function oneOf(choices: readonly unknown[]): Converter {
  return (json, report) => (json === null || choices.includes(json) ? json : report.mismatch(mismatches.other));
}
