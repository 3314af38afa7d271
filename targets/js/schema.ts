/** Prints what forms need to know of a model: the argument of the runtime's `defineSchema`. */
import { type Code, code, literal } from "../../compiler/emit/code.js";
import { callOf, jsonOf, listOf, objectOf } from "../../compiler/emit/layout.js";
import type { AsyncCheck, Expression, Field, Limits, Message, Model, ValueType } from "../../compiler/model/index.js";
import { fieldsReadBy, type Node, nodesOfBinding } from "../../compiler/model/walk.js";
import { type BoundField, bindingPlace } from "./binder.js";
import type { PrintedCheck } from "./checker.js";
import type { CodeModule } from "./code-module.js";
import { printExpression } from "./expressions.js";
import { codecOf, isRecursive, leavesInside, limitsOf } from "./field-facts.js";
import { displayProperty, printMessage } from "./messages.js";
import { importOfEnum, importOfModel } from "./paths.js";

function optional<T>(value: T | undefined, print: (value: T) => Code): Code | undefined {
  return value === undefined ? undefined : print(value);
}

function flag(isSet: boolean): Code | undefined {
  return isSet ? literal(true) : undefined;
}

function listIfAny(items: readonly Code[]): Code | undefined {
  return items.length > 0 ? listOf(items) : undefined;
}

export function printFieldSchema({ field, fromForm }: BoundField, model: Model, module: CodeModule): Code {
  const { whenBlank, display } = field;
  const limits = limitsOf(field, model);
  const deferred = (message: Message): Code => code`() => ${printMessage(message, bindingPlace(module, field.name))}`;
  return objectOf({
    name: literal(field.name),
    declaredName: literal(field.declaredName),
    postedName: optional(field.postedName, literal),
    indexesFiles: optional(field.indexesFiles, literal),
    shape: printShape(field.type, field, module),
    label: displayProperty(display, "label", module),
    description: displayProperty(display, "description", module),
    placeholder: displayProperty(display, "placeholder", module),
    order: optional(display.order, literal),
    input: optional(display.input, literal),
    choices: optional(display.choices, jsonOf),
    readOnly: optional(display.readOnly, literal),
    initial: optional(display.initial, jsonOf),
    limits: Object.keys(limits).length > 0 ? jsonOf({ ...limits }) : undefined,
    mayBeAbsent: flag(mayBeAbsent(field, limits)),
    recursive: flag(isRecursive(field, model, module.context.symbols)),
    omitBlank: flag(whenBlank.kind === "omitted"),
    blankMessage: whenBlank.kind === "refused" ? deferred(whenBlank.message) : undefined,
    remote: optional(
      field.remote,
      ({ url, method, additionalFields, additionalInputs, bindsPrefixed, prefix, message }) =>
        objectOf({
          url: optional(url, literal),
          method: literal(method),
          additionalFields: jsonOf(additionalFields),
          additionalInputs: optional(additionalInputs, jsonOf),
          bindsPrefixed: optional(bindsPrefixed, literal),
          prefix: optional(prefix, literal),
          message: deferred(message),
        }),
    ),
    read: code`(json, report) => ${fromForm}`,
    readsSiblings: flag(readsSiblings(field)),
    leavesInside: flag(leavesInside(field, model)),
  });
}

function mayBeAbsent({ type, optional, whenBlank }: Field, { required }: Limits): boolean {
  const hasParts = type.kind === "model" || type.kind === "list" || type.kind === "dictionary";
  return hasParts && !required && (type.nullable || (optional && whenBlank.kind === "omitted"));
}

function readsSiblings(field: Field): boolean {
  return nodesOfBinding(field).some(({ kind }) => kind === "subject");
}

export function printCheckSchema({ check, nodes, isLate, name }: PrintedCheck, model: Model): Code {
  const blamed = new Set<string>();
  const rules: Code[] = [];
  for (const node of nodes) {
    const field = fieldBlamedBy(node);
    if (field !== undefined && field !== check.field) blamed.add(field);
    if (node.kind === "test" && node.limits) rules.push(jsonOf({ rule: node.rule, ...node.limits }));
  }
  return objectOf({
    field: optional(check.field, literal),
    run: name,
    reads: listIfAny(fieldsReadBy(check, model, nodes).map((field) => literal(field.name))),
    blames: listIfAny(Array.from(blamed, literal)),
    late: flag(isLate),
    rules: listIfAny(rules),
  });
}

function fieldBlamedBy(node: Node): string | undefined {
  if (node.kind === "test") return node.at?.length === 1 && typeof node.at[0] === "string" ? node.at[0] : undefined;
  const only = node.kind === "at" && node.path.length === 1 ? node.path[0] : undefined;
  return only?.kind === "constant" ? String(only.value) : undefined;
}

export function printAsyncRule({ rule, field, judge, refusal }: AsyncCheck, module: CodeModule): Code {
  const print = (expression: Expression): Code => printExpression(expression, bindingPlace(module, field));
  const ask = callOf(module.runtime("js", "asking"), [print(judge), literal(field), print(refusal)]);
  const question = objectOf({ name: literal(rule), field: literal(field), ask: code`/* @__PURE__ */ ${ask}` });
  return code`/* @__PURE__ */ ${callOf(module.runtime("js", "asyncRule"), [question])}`;
}

export function printRemoteRules({ fields }: Model, module: CodeModule): Code[] {
  return fields.flatMap(({ name, remote }) => {
    if (!remote) return [];
    const rule = callOf(module.runtime("js", "remoteRule"), [literal(name), jsonOf(remote.additionalFields)]);
    return [code`/* @__PURE__ */ ${rule}`];
  });
}

function printShape(type: ValueType, field: Field, module: CodeModule): Code {
  const shape = (kind: string, details: Record<string, Code | undefined> = {}): Code =>
    objectOf({ kind: literal(kind), ...details });
  switch (type.kind) {
    case "text":
      return shape("text", {
        format: optional(type.format, literal),
        codec: optional(codecOf(type, field), (name) => module.runtime("js", name)),
      });
    case "number":
      return shape(type.integer ? "integer" : "number", { readsText: flag(field.converter !== undefined) });
    case "boolean":
      return shape("boolean", { nullable: flag(type.nullable) });
    case "choice":
      return shape("choice", { options: jsonOf(type.choices.map((value) => ({ value, label: String(value) }))) });
    case "enum":
      return shape("choice", { options: importOfEnum(module, type.id, "options") });
    case "model":
      // Models may hold each other, so the other schema may not exist yet when this one is made.
      return shape("model", { schema: code`() => ${importOfModel(module, type.id, "schema")}` });
    case "list":
      return shape("list", { item: printShape(type.item, field, module) });
    case "dictionary":
      return shape("dictionary", { item: printShape(type.value, field, module) });
    case "file":
      return shape("file");
    case "union":
    case "any":
      return shape("any");
  }
}
