import type { Report } from "../report.js";
import { mismatches } from "./mismatches.js";

// Padding is a must, and the bits that it leaves over are zero.
const base64 = /^[A-Za-z\d+/]*(?:[AQgw]==|[AEIMQUYcgkosw048]=)?$/;

export function isBase64String(value: string): boolean {
  const digits = value.replace(/[ \t\r\n]/g, "");
  return digits.length % 4 === 0 && base64.test(digits);
}

/** As .NET 8 reads it, where the bits that padding leaves over may be anything. */
export function isLenientBase64String(value: string): boolean {
  const digits = value.replace(/[ \t\r\n]/g, "");
  return digits.length % 4 === 0 && /^[A-Za-z\d+/]*={0,2}$/.test(digits);
}

export function bytes(json: unknown, report: Report): Uint8Array | null | undefined {
  return decoded(json, isBase64String, report);
}

export function lenientBytes(json: unknown, report: Report): Uint8Array | null | undefined {
  return decoded(json, isLenientBase64String, report);
}

function decoded(json: unknown, isValid: (text: string) => boolean, report: Report): Uint8Array | null | undefined {
  if (json === null) return null;
  if (typeof json !== "string" || !isValid(json)) return report.mismatch(mismatches.other);
  return Uint8Array.from(atob(json), (unit) => unit.charCodeAt(0));
}
