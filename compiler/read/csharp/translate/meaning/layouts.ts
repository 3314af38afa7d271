/** How the runtime is to print dates and amounts, read off from how known ones are printed in the server's culture. */
import { constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { dateValue } from "../../../dotnet/messages/dates.js";
import { exactNumber } from "../../../dotnet/messages/numbers.js";
import type { DotnetServer } from "../../../dotnet/settings.js";
import { refuseInCulture } from "../core/refusal.js";
import { isNamed, type Type } from "../core/types.js";
import type { Value } from "../core/values.js";
import { isInvariant } from "./culture.js";

/** Two moments in which every part of a date shows whether it is padded, and in which clock it is told. */
const [evening, morning] = [new Date("2033-01-02T15:04:05Z"), new Date("2033-01-02T09:04:05Z")];
const layoutParts = new Map(
  Object.entries({
    2033: "yyyy",
    "01": "MM",
    1: "M",
    "02": "dd",
    2: "d",
    "03": "hh",
    3: "h",
    "04": "mm",
    "05": "ss",
    PM: "tt",
  }),
);

/** The layout of the runtime's `dateToText`. */
export function dateLayout(type: Type, format: string, provider: Value | undefined, server: DotnetServer): string {
  const sample = (date: Date): string | undefined =>
    dateValue(date, isNamed(type, "DateOnly") ? "d" : isNamed(type, "TimeOnly") ? "t" : "G", server).format(format);
  const unknown = (): never => refuseInCulture(`a date in the format "${format || "G"}"`);
  const text = (isInvariant(provider) && format.length < 2 ? undefined : sample(evening)) ?? unknown();
  const hours = sample(morning)?.includes("09") ? "HH" : "H";
  return text.replace(/\d+|\p{L}+/gu, (part) => (part === "15" ? hours : (layoutParts.get(part) ?? unknown())));
}

/** The arguments of the runtime's `decimalToText`, for a format with a fixed number of places and groups of three. */
export function amountLayout(format: string, server: DotnetServer): Expression[] | undefined {
  const [sample, zero] = ["1234567", "0"].map((digits) => exactNumber(digits, server).format(format));
  const [, prefix, group = "", point = "", zeros = ""] =
    /^(\$?)1(\D?)234(?:\2)567(?:(\D)(0+))?$/.exec(sample ?? "") ?? [];
  const isFixed = !/\.0*#/.test(format) && zero === `${prefix}0${point}${zeros}`;
  const isSignFirst = exactNumber("-1234567", server).format(format) === `-${sample}`;
  // .NET Framework puts a negative amount of money in brackets.
  if (!isFixed || !isSignFirst || (prefix && server.isFramework)) return undefined;
  return [zeros.length, point, group, ...(prefix ? [prefix] : [])].map((part) => constant(part));
}
