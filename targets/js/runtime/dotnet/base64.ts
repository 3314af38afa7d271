import type { Report } from "../report.js";
import { mismatches } from "./mismatches.js";

// Padding is a must, and the bits that it leaves over are zero.
const base64 = /^[A-Za-z\d+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;

export function isBase64String(value: string): boolean {
  const digits = value.replace(/[ \t\r\n]/g, "");
  return digits.length % 4 === 0 && base64.test(digits);
}

export function bytes(json: unknown, report: Report): Uint8Array | null | undefined {
  if (json === null) return null;
  if (typeof json !== "string" || !isBase64String(json)) return report.mismatch(mismatches.other);
  return Uint8Array.from(atob(json), (unit) => unit.charCodeAt(0));
}
