import type { Converter } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";
import { spellsInteger } from "./scalars.js";

function long(min: bigint, max: bigint): Converter<bigint | undefined> {
  return (json, report) => {
    // A large number arrives as the digits that JSON.stringify gives it, which need not be its exact value.
    const digits = typeof json === "number" ? String(json) : json;
    if (!spellsInteger(digits, min < 0n)) return refuse(json, report, mismatches.integer);
    const value = BigInt(digits);
    return value >= min && value <= max ? value : report.mismatch(mismatches.size);
  };
}

export const int64 = /* @__PURE__ */ long(-9223372036854775808n, 9223372036854775807n);
export const uint64 = /* @__PURE__ */ long(0n, 18446744073709551615n);
