import { formSettings } from "../settings.js";

const numeral = /^([+-]?)(?=\.?\d)(\d*)\.?(\d*)(?:e([+-]?\d+))?$/i;

/**
 * The number that text spells. Text that spells none is kept, so that the server's own rules refuse it.
 * With `keepsDigits`, so is a number that JavaScript would round.
 */
export function numberFromText(text: string, keepsDigits: boolean): number | string {
  const spelt = text.trim().replace(formSettings.decimalSeparator ?? ".", ".");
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

function significantDigits(numeral: string): string {
  const digits = numeral.replace(/e.*|\D/gi, "");
  return /[1-9](?:\d*[1-9])?/.exec(digits)?.[0] ?? "";
}
