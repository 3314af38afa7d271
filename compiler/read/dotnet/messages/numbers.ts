/** Numbers as .NET prints them. It takes its cultures from ICU, as `Intl` does. */
import { cached } from "../../cached.js";
import type { DotnetServer } from "../settings.js";
import type { Formattable } from "./composite-format.js";

export interface NumberSymbols {
  readonly point: string;
  readonly group: string;
  readonly minus: string;
}

/** Making a formatter is slow, and a culture's symbols never change. */
const knownSymbols = new Map<string, NumberSymbols>();

export function symbolsOf(culture: string): NumberSymbols {
  return cached(knownSymbols, culture, () => findSymbols(culture));
}

function findSymbols(culture: string): NumberSymbols {
  const parts = new Intl.NumberFormat(culture, { numberingSystem: "latn" }).formatToParts(-1234567.5);
  const symbol = (type: string): string => parts.find((part) => part.type === type)?.value ?? "";
  return { point: symbol("decimal"), group: symbol("group"), minus: symbol("minusSign") };
}

/** An integer or a decimal, whose `digits` are exact. */
export function exactNumber(digits: string, server: DotnetServer): Formattable {
  return { format: (specifier) => (specifier ? formatted(digits, specifier, server) : inCulture(digits, server)) };
}

/** A double, or with `isSingle` a float that is given by its shortest digits. */
export function floatNumber(value: number, server: DotnetServer, isSingle = false): Formattable {
  // .NET Framework, and any custom format, rounds to 15 digits first.
  const shown = server.isFramework ? Number(value.toPrecision(15)) : value;
  const [exact, rough] = [value.toFixed(60), value.toPrecision(15)];
  const isExact = (specifier: string): boolean => !server.isFramework && /^[A-Z]/i.test(specifier);
  const limit = isSingle ? (server.isFramework ? 7 : 9) : server.isFramework ? 15 : 17;
  return {
    format: (specifier) =>
      specifier && Number.isFinite(value)
        ? formatted(isExact(specifier) ? exact : rough, specifier, server, isExact(specifier))
        : inCulture(general(shown, value, limit), server),
  };
}

function general(shown: number, value: number, limit: number): string {
  if (!Number.isFinite(value)) return String(value).replace("Infinity", "∞");
  // The largest double rounds up to infinity at 15 digits.
  const [mantissa, power] = (Number.isFinite(shown) ? shown.toExponential() : value.toExponential(14)).split("e");
  const exponent = Number(power);
  if (exponent > -5 && exponent < limit) return String(shown);
  return `${mantissa}E${exponent < 0 ? "-" : "+"}${String(Math.abs(exponent)).padStart(2, "0")}`;
}

function inCulture(text: string, { culture }: DotnetServer): string {
  if (!/[.-]/.test(text)) return text;
  const { point, minus } = symbolsOf(culture);
  return text.replace(".", point).replaceAll("-", minus);
}

function formatted(digits: string, specifier: string, server: DotnetServer, tiesToEven = false): string | undefined {
  const options = standardFormat(specifier, server) ?? customFormat(specifier);
  if (!options) return undefined;
  const format = new Intl.NumberFormat(server.culture, {
    numberingSystem: "latn",
    roundingMode: tiesToEven ? "halfEven" : "halfExpand",
    ...options,
  });
  return format.format(digits as Intl.StringNumericLiteral);
}

function standardFormat(
  specifier: string,
  { culture, isFramework }: DotnetServer,
): Intl.NumberFormatOptions | undefined {
  const [, letter = "", precision = ""] = /^([A-Za-z])(1?\d?)$/.exec(specifier) ?? [];
  const places = (usual: number): Intl.NumberFormatOptions => {
    const count = precision ? Number(precision) : usual;
    return { minimumFractionDigits: count, maximumFractionDigits: count, useGrouping: "always" };
  };
  const usual = isFramework ? 2 : 3;
  const formats: Record<string, Intl.NumberFormatOptions | undefined> = {
    N: places(usual),
    F: { ...places(usual), useGrouping: false },
    P: { ...places(usual), style: "percent" },
    D: { minimumIntegerDigits: Number(precision) || 1, useGrouping: false },
    // `Intl` does not tell a culture's currency.
    C: culture === "en-US" ? { ...places(2), style: "currency", currency: "USD" } : undefined,
  };
  return formats[letter.toUpperCase()];
}

/** Such as `#,##0.00`. */
function customFormat(specifier: string): Intl.NumberFormatOptions | undefined {
  const [matched, whole = "", fraction = ""] = /^([#,]*[0,]{0,20}0)(?:\.(0{0,10}#{0,10}))?$/.exec(specifier) ?? [];
  const zeros = (text: string): number => text.replace(/[^0]/g, "").length;
  if (!matched) return undefined;
  return {
    minimumIntegerDigits: zeros(whole),
    minimumFractionDigits: zeros(fraction),
    maximumFractionDigits: fraction.length,
    useGrouping: whole.includes(",") && "always",
  };
}
