/** Messages, with their tokens filled in now wherever the body plays no part. */

import { call, constant, undefinedValue } from "../../../model/build.js";
import type { Expression, Message } from "../../../model/index.js";
import { readsInput } from "../../../model/walk.js";
import { printValue } from "../carry/print.js";
import { frozen } from "../evaluate/frozen.js";
import {
  Closure,
  isPrimitive,
  known,
  notCarried,
  ObjectValue,
  settled,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import { conditional, hasType, record } from "../expressions.js";
import { BuiltMessage } from "../libraries/class-validator.js";
import { isBefore } from "../libraries/releases.js";
import type { Registration, Validation } from "../metadata/registration.js";
import type { Argument, RuleSite } from "./rule-site.js";

export interface Wording {
  readonly site: RuleSite;
  readonly constraints: Value;
  /** What `$value` stands for, if not the field's value. */
  readonly value?: Expression;
  /** What `$target` stands for, if not the model's name. */
  readonly target?: string;
}

export function asMessage(text: Expression): Message {
  return { parts: [text.kind === "constant" ? String(text.value) : text] };
}

/** A message as the server sends it, which may be by looking it up. */
export function sentMessage(
  text: Expression,
  { written }: Registration,
  { site, value = site.value }: Wording,
): Message {
  const occasion = { property: site.field.name, value, source: written.source };
  const translated = text.kind === "constant" ? site.reading.i18n.translate(String(text.value), occasion) : undefined;
  return translated ?? asMessage(text);
}

/** The rule's own message, else its default. One that cannot be carried is reported, and never costs the rule. */
export function messageOf(rule: Registration<Validation>, wording: Wording, fallback: () => Expression): Expression {
  const { message } = rule.options;
  return message ? textOrElse(message, rule, wording, fallback) : fallback();
}

export function textOrElse(
  template: Value,
  { written }: Registration,
  wording: Wording,
  fallback: () => Expression,
): Expression {
  const text = settled(() => textOf(template, wording));
  if (!(text instanceof Unknown)) return text;
  wording.site.reading.diagnostics.report("message-not-carried", written.source, {
    rule: written.name,
    reason: text.why.message,
  });
  // The author's message may be there to keep a password off the screen.
  const standard = fallback();
  return mayShowInput(standard) ? textOf("$property is not valid", wording) : standard;
}

function mayShowInput(text: Expression): boolean {
  if (text.kind === "conditional") return mayShowInput(text.yes) || mayShowInput(text.no);
  const isFilled = text.kind === "call" && text.callee.kind === "builtin" && text.callee.name === "fillTokens";
  const template = isFilled ? text.arguments[0] : undefined;
  return template?.kind === "constant" ? String(template.value).includes("$value") : readsInput(text);
}

/** A template is text, or a function that gives it. */
export function textOf(template: Value, wording: Wording): Expression {
  if (isPrimitive(known(template))) return filled(String(template), wording);
  const { site, constraints, value } = wording;
  const fixed = site.reading.evaluator.call(frozen(template), [site.knownArguments(constraints)]);
  if (typeof fixed === "string") return filled(fixed, wording);
  // A function that is carried is laid out anew, and a bundler may minify it.
  if (listed(constraints).some((each) => each instanceof Closure && each.isReadAsText))
    notCarried("the text of a function");
  const code = template instanceof BuiltMessage ? template.build : template;
  const leading: Argument[] = template instanceof BuiltMessage ? [[template.prefix, constant(template.prefix)]] : [];
  const text = site.callWithArguments(code, leading, constraints, `${site.field.name}Message`, value);
  // Constraints reach the browser only where the message may show them.
  const showsConstraints = code instanceof Closure && code.node.getSourceFile().text.includes("$constraint");
  return fillLater(text, showsConstraints ? site.sharedConstraints(constraints) : undefined, wording);
}

function filled(template: string, wording: Wording): Expression {
  const { site, constraints, target = site.model.type.name } = wording;
  let text = template;
  for (const [index, constraint] of listed(constraints).entries()) {
    const token = `$constraint${index + 1}`;
    const spelled = text.includes(token) ? spelling(constraint) : "";
    if (spelled === undefined) return fillLater(constant(template), site.sharedConstraints(constraints), wording);
    // As on the server, `$&` and its kin in a replacement take effect.
    text = text.replaceAll(token, spelled);
  }
  if (text.includes("$value")) return fillLater(constant(text), undefined, wording);
  return constant(text.replaceAll("$property", site.field.name).replaceAll("$target", target));
}

function fillLater(text: Expression, constraints: Expression | undefined, wording: Wording): Expression {
  const { site, value = site.value, target = site.model.type.name } = wording;
  const showsOnlyStrings = isBefore(site.model.release, 14, 1);
  const shown = showsOnlyStrings ? conditional(hasType(value, "string"), value, undefinedValue) : value;
  return call(
    "fillTokens",
    text,
    record({ constraints, value: shown, property: constant(site.field.name), target: constant(target) }),
  );
}

function listed(constraints: Value): readonly Value[] {
  return Array.isArray(constraints) ? constraints : [];
}

/** How the server spells a constraint. A date has no spelling here, since that depends on the time zone. */
function spelling(constraint: Value): string | undefined {
  if (isPrimitive(constraint) || constraint instanceof RegExp) return String(constraint);
  if (constraint instanceof ObjectValue) return String({});
  if (constraint instanceof Closure) {
    return printValue(constraint.node, { expressions: new Map(), names: new Set() }).parts.join("");
  }
  if (!Array.isArray(constraint)) return undefined;
  const items = constraint.map((item) => (Array.isArray(item) ? undefined : spelling(item ?? "")));
  return items.includes(undefined) ? undefined : items.join(", ");
}
