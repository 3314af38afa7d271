import type { Report } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";

const hyphenated = /^[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;

export function guid(json: unknown, report: Report): string | undefined {
  if (typeof json === "string" && hyphenated.test(json)) return json.toLowerCase();
  return refuse(json, report, mismatches.other);
}
