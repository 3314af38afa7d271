interface Tokens {
  readonly constraints?: readonly unknown[];
  readonly value?: unknown;
  readonly property: string;
  readonly target: string;
}

/** Fills a message as class-validator does: in this order, and so that `$&` and its kin in a value take effect. */
export function fillTokens(message: string, { constraints = [], value, property, target }: Tokens): string {
  let text = String(message);
  constraints.forEach((constraint, index) => {
    const spelled = Array.isArray(constraint) ? constraint.join(", ") : String(constraint);
    text = text.replaceAll(`$constraint${index + 1}`, spelled);
  });
  if (["string", "number", "boolean"].includes(typeof value)) text = text.replaceAll("$value", String(value));
  return text.replaceAll("$property", property).replaceAll("$target", target);
}

/** `{value}` in a text of nestjs-i18n. Through `i18nValidationMessage` it has been JSON, and a string has lost its bars. */
export function i18nValueText(value: unknown, isSerialized: boolean): string {
  if (Array.isArray(value)) return value.map((item) => i18nValueText(item ?? "", false)).join();
  if (value instanceof Date) return isSerialized ? String(value.toJSON()) : String(value);
  if (typeof value === "object" && value !== null) return "[object Object]";
  return isSerialized && typeof value === "string" ? value.replaceAll("|", "") : String(value);
}
