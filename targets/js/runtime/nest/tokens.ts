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
