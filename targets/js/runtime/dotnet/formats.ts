import { lowerInvariant } from "../csharp/casing.js";
import { pathExtension } from "../csharp/paths.js";

// What the DataAnnotations of these names accept, which is far more than the names suggest.

const emailAddress = /^[^@\r\n]+@[^@\r\n]+$/;
const urlScheme = /^(?:https?|ftp):\/\//i;
const phone =
  /^[\p{White_Space}.()-]*\p{Nd}[\p{Nd}\p{White_Space}.()-]*(?:(?:ext\.?|x)\p{White_Space}*\p{Nd}+\p{White_Space}*)?$/iu;

export function isEmailAddress(value: string): boolean {
  return emailAddress.test(value);
}

/** Before .NET 9, line breaks were let through. */
export function hasOneInnerAtSign(value: string): boolean {
  return /^[^@]+@[^@]+$/.test(value);
}

export function hasUrlScheme(value: string): boolean {
  return urlScheme.test(value);
}

/** .NET looks at one UTF-16 unit at a time, so that it knows no digit which takes two. */
export function isPhone(value: string): boolean {
  return phone.test(value.replaceAll("+", "")) && !/[\uD800-\uDFFF]/.test(value);
}

export function passesLuhn(value: string): boolean {
  const digits = value.replace(/[ -]/g, "");
  let sum = 0;
  for (const [index, digit] of [...digits].reverse().entries()) {
    const weighted = Number(digit) * (1 + (index % 2));
    sum += weighted > 9 ? weighted - 9 : weighted;
  }
  return /^\d*$/.test(digits) && sum % 10 === 0;
}

/** In lower case, with its dot; empty if there is none. */
export function extensionOf(fileName: string): string {
  return lowerInvariant(pathExtension(fileName));
}
