// What FluentValidation's validators ask, where .NET's attributes ask something else.
import { type Decimal, unitsAndScale } from "../dotnet/decimals.js";

/** Unlike `[CreditCard]`, this takes the digits of any script, and reckons each by its distance from `0`. */
export function isCardNumber(value: string): boolean {
  const digits = value.replace(/[ -]/g, "").split("").reverse();
  let sum = 0;
  for (const [index, digit] of digits.entries()) {
    if (!/\p{Nd}/u.test(digit)) return false;
    for (const part of String((digit.charCodeAt(0) - 48) * (1 + (index % 2)))) sum += Number(part);
  }
  return sum % 10 === 0;
}

/** Whether the members of a `[Flags]` enum that lie within the value make up all of it. Zero needs a member too. */
export function isUnionOf(value: number, members: readonly number[]): boolean {
  const within = members.map(BigInt).filter((flags) => (flags & BigInt(value)) === flags);
  return within.length > 0 && within.reduce((all, flags) => all | flags) === BigInt(value);
}

/** Negative for a value such as 0.01, whose first digit comes later than right after the point. */
export function wholeDigitsOf(value: Decimal, ignoresTrailingZeros: boolean): number {
  const [units, scale] = unitsAndScale(value);
  if (units === 0n) return ignoresTrailingZeros ? 0 : -scale;
  return String(units).replace("-", "").length - scale;
}

export function decimalsOf(value: Decimal, ignoresTrailingZeros: boolean): number {
  const [, fraction = ""] = value.split(".");
  return (ignoresTrailingZeros ? fraction.replace(/0+$/, "") : fraction).length;
}

/** Fills in a template that is only known when the rule fails. An unknown placeholder stays as it is. */
export function withPlaceholders(template: string | number, values: Readonly<Record<string, string>>): string {
  return String(template).replace(/\{([^{}:]+)\}/g, (whole, name: string) =>
    Object.hasOwn(values, name) ? String(values[name]) : whole,
  );
}
