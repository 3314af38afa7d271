import { foldCase } from "../csharp/casing.js";
import type { Converter } from "../report.js";
import { mismatches, refuse } from "./mismatches.js";
import { integerNumeral } from "./number-text.js";
import { unreadable } from "./spellings.js";
import { trimWhiteSpace } from "./white-space.js";

/** `isExact` marks a name that was given for JSON, which System.Text.Json takes in no other letter case. */
export type EnumNames = readonly (readonly [name: string, value: number, isExact?: boolean])[];

/** Reads a number, or names with commas between, as `Enum.Parse` does. Gives NaN for anything else. */
export function parseEnum(text: string, names: EnumNames, ignoreCase = false): number {
  const numeral = integerNumeral(trimWhiteSpace(text));
  if (numeral !== undefined) return Number(numeral);
  let value = 0n;
  for (const part of text.split(",").map(trimWhiteSpace)) {
    const member =
      names.find(([name]) => name === part) ??
      names.find(([name, , isExact]) => ignoreCase && !isExact && foldCase(name) === foldCase(part));
    if (!member) return NaN;
    value |= BigInt(member[1]);
  }
  return Number(value);
}

/** Whether members of a `[Flags]` enum add up to the value. Like .NET, this takes the largest first. */
export function isCombinationOf(value: number, members: readonly number[]): boolean {
  if (value === 0 || !Number.isInteger(value)) return members.includes(value);
  const unsigned = (flags: number): bigint => BigInt.asUintN(64, BigInt(flags));
  let rest = unsigned(value);
  for (const flags of members.map(unsigned).sort((a, b) => Number(b - a))) {
    if ((rest & flags) === flags) rest -= flags;
  }
  return rest === 0n;
}

/** An enum as a number: any that `underlying` holds, whether a member has it or not. */
export function enumNumber(underlying: Converter<number | bigint | undefined>): Converter<number | undefined> {
  return (json, report) => {
    if (!Number.isInteger(json)) return refuse(json, report, mismatches.other);
    return underlying(json, report) === undefined ? undefined : (json as number);
  };
}

/** An enum by name, in any letter case, or as `asNumber` takes it. */
export function enumName(names: EnumNames, asNumber: Converter<number | undefined>): Converter<number | undefined> {
  return (json, report) => asNumber(typeof json === "string" ? parseEnum(json, names, true) : json, report);
}

/** System.Text.Json overlooks one comma after the last name. */
export function withoutLastComma(json: unknown): unknown {
  return typeof json === "string" && !/^\s*[\d+-]/.test(json) ? trimWhiteSpace(json).replace(/,$/, "") : json;
}

/** For a converter with `allowIntegerValues: false`. */
export function namesOnly(json: unknown): unknown {
  return typeof json === "string" && integerNumeral(json) === undefined ? withoutLastComma(json) : unreadable;
}

/** A posted form may only name what the enum defines. */
export function definedOnly(
  convert: Converter<number | undefined>,
  isDefined: (value: number) => boolean,
): Converter<number | undefined> {
  return (json, report) => {
    const value = convert(json, report);
    return value === undefined || isDefined(value) ? value : report.mismatch(mismatches.other);
  };
}
