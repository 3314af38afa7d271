/** What every form target needs to work out about a field. */
import type { Symbols } from "../../compiler/emit/symbols.js";
import type { Expression, Field, Limits, Model, Steps, ValueType } from "../../compiler/model/index.js";
import { checksOf, type Node, nodesIn } from "../../compiler/model/walk.js";

/** The tightest of the limits that hold whatever the other fields say. */
export function limitsOf(field: Field, model: Model): Limits {
  // A checkbox cannot be blank, and a marker on it would say that it has to be ticked.
  const refusesBlank = field.whenBlank.kind === "refused" && field.type.kind !== "boolean";
  const limits: Tightest = refusesBlank ? { required: true } : {};
  for (const check of checksOf(model)) if (check.field === field.name) addStandingLimits(check.steps, limits);
  return limits;
}

type Tightest = { -readonly [Name in keyof Limits]: Limits[Name] };

function addStandingLimits(steps: Steps, limits: Tightest, mayRequire = true): void {
  for (const step of steps) {
    if (step.kind === "test" && step.limits && !step.at && !readsOthers(step.failsWhen)) {
      tighten(limits, step.limits, mayRequire);
    }
    if (step.kind === "stages") for (const stage of step.stages) addStandingLimits(stage, limits, mayRequire);
    // A condition on the value itself is what lets a blank one pass.
    if (step.kind === "when" && !readsOthers(step.test))
      addStandingLimits(step.steps, limits, mayRequire && step.isShortcut === true);
  }
}

function readsOthers(expression: Expression): boolean {
  return nodesIn([expression]).some(({ kind }) => kind === "field" || kind === "self");
}

function tighten(limits: Tightest, further: Limits, mayRequire: boolean): void {
  const { required, minLength, maxLength, min, max, pattern, email } = further;
  if (required && mayRequire) limits.required = true;
  if (minLength !== undefined) limits.minLength = Math.max(minLength, limits.minLength ?? minLength);
  if (maxLength !== undefined) limits.maxLength = Math.min(maxLength, limits.maxLength ?? maxLength);
  if (min !== undefined) limits.min = Math.max(min, limits.min ?? min);
  if (max !== undefined) limits.max = Math.min(max, limits.max ?? max);
  if (pattern !== undefined) limits.pattern = pattern;
  if (email) limits.email = true;
}

/** Whether one input holds the whole value, as a multiple select holds a list. The runtime's `isOneInput` agrees. */
export function hasOneInput(type: ValueType): boolean {
  if (type.kind === "list") return ["choice", "enum", "file"].includes(type.item.kind);
  return type.kind !== "model" && type.kind !== "dictionary";
}

/** The runtime's `InputCodec` for a date or a time. The kind of input comes first: an instant may be asked as a day. */
export function codecOf(type: ValueType, { display }: Field): string | undefined {
  if (type.kind !== "text") return undefined;
  if (type.format === "date") return "dayCodec";
  if (display.input === "date") return "midnightCodec";
  if (type.format === "dateTime") return type.isInstant ? "instantCodec" : "dateTimeCodec";
  return type.format === "time" || display.input === "time" ? "timeCodec" : undefined;
}

/** Whether the field's model holds the field's owner again, with no list between them that could be empty. */
export function isRecursive({ type }: Field, owner: Model, symbols: Symbols): boolean {
  return type.kind === "model" && symbols.holdEachOther(owner.id, type.id);
}

/** The ids of the models that a value may have where this one is declared. */
export function withDerived(id: string, symbols: Symbols): string[] {
  return [id, ...(symbols.model(id).derived ?? [])];
}

/** The type of the items of a collection, at any depth; else the type itself. */
export function innermost(type: ValueType): ValueType {
  if (type.kind === "list") return innermost(type.item);
  return type.kind === "dictionary" ? innermost(type.value) : type;
}

/** With these alone, code can count and hand on the models in a field, but not look into one. */
const outsideKinds = new Set<Node["kind"]>([
  ...(["test", "when", "stages", "enter"] as const),
  ...([
    "constant",
    "undefined",
    "subject",
    "global",
    "unary",
    "binary",
    "conditional",
    "text",
    "once",
    "call",
  ] as const),
]);

/** Whether a field's converter and checks give the same whatever its nested models hold. A form then skips them. */
export function leavesInside(field: Field, model: Model): boolean {
  const inner = innermost(field.type);
  if (inner.kind !== "model") return false;
  const steps = checksOf(model).flatMap((check) => (check.field === field.name ? check.steps : []));
  const converting = nodesIn(field.converter ? [field.converter] : []);
  // A checker that travels with the value is called from the field's own check, where a form cannot take it over.
  if (converting.some(({ kind }) => kind === "checker")) return false;
  const nodes = [...converting, ...nodesIn(steps)];
  const callees = new Set<Node>(nodes.flatMap((node) => (node.kind === "call" ? [node.callee] : [])));
  return nodes.every((node) => {
    if (node.kind === "binder" || node.kind === "checker") return node.model === inner.id;
    if (node.kind === "member") return field.type.kind !== "model" && ["length", "size", "isArray"].includes(node.name);
    // One that is passed on may be called for each item; one that is given a model may look into it.
    if (node.kind === "builtin") return callees.has(node);
    if (node.kind === "call" && field.type.kind === "model")
      return node.arguments.every(({ kind }) => kind !== "subject");
    return outsideKinds.has(node.kind);
  });
}
