import { formSettings } from "../settings.js";

const numeral = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;
/** India has groups of two digits before the last. */
const groupedNumeral = /^([+-]?[1-9]\d{0,2}([,.' ])(?:\d{2,3}\2)*\d{3})([.,]\d*)?$/;

/**
 * The number that text spells. Text that spells none is kept, so that the server's own rules refuse it.
 * With `keepsDigits`, so is a number that JavaScript would round.
 */
export function numberFromText(text: string, keepsDigits: boolean, isInteger = false): number | string {
  const spelt = withoutGroups(text.trim(), isInteger).replace(formSettings.decimalSeparator ?? ".", ".");
  const parts = numeral.exec(spelt);
  const value = Number(spelt);
  if (!parts || !Number.isFinite(value)) return text;
  if (!keepsDigits || significantDigits(spelt) === significantDigits(String(value))) return value || 0;
  const [, sign, whole = "", fraction, exponent] = parts;
  return [
    sign === "-" ? sign : "",
    whole.replace(/^0+/, "") || "0",
    fraction ? `.${fraction}` : "",
    exponent ? `e${exponent}` : "",
  ].join("");
}

/** `1,234.5` as `1234.5`. It leaves `1.234` alone, which is 1234 to a German, but also what a number input gives. */
function withoutGroups(text: string, isInteger: boolean): string {
  const [, whole, separator, fraction = ""] = groupedNumeral.exec(text.replace(/\s/g, " ").replace(/’/g, "'")) ?? [];
  if (!whole || !separator || fraction.startsWith(separator)) return text;
  const { decimalSeparator, groupSeparator } = formSettings;
  const expected = groupSeparator ?? (decimalSeparator === "," ? "." : ",");
  if (separator !== expected.replace(/\s/, " ").replace("’", "'")) return text;
  const groups = whole.split(separator);
  const mayBeDecimal = separator === "." || groupSeparator === undefined;
  const isAmbiguous = mayBeDecimal && groups.length === 2 && fraction === "" && !isInteger;
  return isAmbiguous ? text : groups.join("") + fraction;
}

function significantDigits(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, "");
  return /[1-9](?:\d*[1-9])?/.exec(digits)?.[0] ?? "";
}
