/** Fills in a text as nestjs-i18n does, by the rules of the package string-format. */
import type { Expression, TextPart } from "../../../model/index.js";

export interface TextArguments {
  /** What is known at build time: `property`, `constraints`, and those that the message is given. */
  readonly known: Readonly<Record<string, unknown>>;
  readonly value: Expression;
}

const placeholder = /(\{\{|\}\}|\{.*?\})/;

/** Undefined for a text that needs more than that: another text, the body, or a transformer. */
export function formatted(text: string, { known, value }: TextArguments): TextPart[] | undefined {
  if (text.includes("$t(")) return undefined;
  const parts = text.split(placeholder).map((piece, index): TextPart | undefined => {
    if (index % 2 === 0) return piece;
    if (piece === "{{" || piece === "}}") return piece.charAt(0);
    const path = piece.slice(1, -1).split(".");
    const [root = ""] = path;
    if (piece.includes("!") || /^\d*$/.test(root)) return undefined;
    if (Object.hasOwn(known, root)) return textAt(path, known);
    if (root === "value" && path.length === 1) return value;
    return ["value", "target", "contexts"].includes(root) ? undefined : "";
  });
  return parts.every((part) => part !== undefined) ? parts : undefined;
}

function textAt([name, ...rest]: readonly string[], value: unknown): string {
  if (name === undefined) return String(value);
  return Object.hasOwn(Object(value), name) ? textAt(rest, Reflect.get(Object(value), name)) : "";
}
