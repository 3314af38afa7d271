import type { TypeReference } from "../../dotnet/declarations.js";
import { fold } from "../constants/fold.js";
import { applyBinary } from "../constants/operators.js";
import { stringParts } from "../constants/strings.js";
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, sourceTypeOf, typeWritten, underCondition } from "./activation.js";
import { argumentsIn, evaluateCall } from "./calls.js";
import { copyWith, create, createAnonymous, createList } from "./creation.js";
import { assignTo, readAccess, readMember, readName, typeNamedBy, valueOfConstant } from "./members.js";
import { ancestorsOf, areSameType, typeConstant } from "./reflection.js";
import {
  type AbstractValue,
  argumentAt,
  constantIn,
  constantValue,
  either,
  flagConstant,
  flagIn,
  HeapObject,
  isNullConstant,
  nameOfType,
  nullConstant,
  textConstant,
  textIn,
  typeIn,
  unknownValue,
} from "./values.js";

type Evaluator = (node: Syntax, activation: Activation, expected: TypeReference | undefined) => AbstractValue;

export function evaluateExpression(node: Syntax, activation: Activation, expected?: TypeReference): AbstractValue {
  const value = (evaluators[node.type] ?? evaluateOther)(node, activation, expected);
  return withType(value, expected);
}

/** A result of which nothing is known yet takes the type of the place that receives it. */
function withType(value: AbstractValue, type: TypeReference | undefined): AbstractValue {
  if (type && value.kind === "object" && !value.origin.type) value.origin.type = type;
  return value;
}

/** A constant, or else an expression whose parts are run for what they do. */
function evaluateOther(node: Syntax, activation: Activation): AbstractValue {
  const { children } = node;
  const constant =
    children.length === 0 || node.type === "default_expression" ? fold(node, activation.scope) : undefined;
  if (constant && constant.kind !== "unknown") return valueOfConstant(constant);
  for (const child of children) activation.machine.evaluate(child, activation);
  return unknownValue(node.text);
}

function operand(node: Syntax, index: number, activation: Activation, expected?: TypeReference): AbstractValue {
  const child = node.children.at(index);
  return child ? activation.machine.evaluate(child, activation, expected) : unknownValue(node.text);
}

const inner: Evaluator = (node, activation, expected) => operand(node, -1, activation, expected);

const lambda: Evaluator = (syntax, { scope, self, variables, typeArguments }) => ({
  kind: "delegate",
  targets: [{ syntax, scope, self, closure: variables, typeArguments }],
});

const text: Evaluator = (node, activation) => {
  const texts = stringParts(node).map((part) => {
    if (typeof part === "string") return part;
    const hole = part.format === undefined ? parseSound("expression", part, activation.scope) : undefined;
    const value = hole && constantIn(activation.machine.evaluate(hole, activation));
    return value?.kind === "number" ? value.text : textIn(value && constantValue(value));
  });
  return texts.includes(undefined) ? unknownValue(node.text) : textConstant(texts.join(""));
};

const assignment: Evaluator = (node, activation) => {
  const [target] = node.children;
  const given = operand(node, 1, activation);
  const value = node.has("=") || node.has("??=") ? given : unknownValue(node.text);
  if (target) assignTo(target, value, activation);
  return value;
};

function isNull(value: AbstractValue): boolean | undefined {
  if (value.kind !== "object") return isNullConstant(value);
  return value.origin.creation ? false : undefined;
}

function areEqual(left: AbstractValue, right: AbstractValue, { scope }: Activation): boolean | undefined {
  if (isNullConstant(right)) return isNull(left);
  if (isNullConstant(left)) return isNull(right);
  const firstType = typeIn(left);
  const secondType = typeIn(right);
  if (firstType && secondType) return areSameType(firstType, secondType, scope);
  const first = constantIn(left);
  const second = constantIn(right);
  const verdict = first && second && applyBinary("==", first, second);
  return verdict?.kind === "boolean" ? verdict.value : undefined;
}

function not(flag: boolean | undefined): boolean | undefined {
  return flag === undefined ? undefined : !flag;
}

/** `deciding` is the value of an operand that settles the result: false for `&&`. */
function logical(node: Syntax, deciding: boolean, activation: Activation): AbstractValue {
  const left = flagIn(operand(node, 0, activation));
  if (left === deciding) return flagConstant(deciding);
  if (left !== undefined) return operand(node, 1, activation);
  const right = flagIn(underCondition(activation.machine, () => operand(node, 1, activation)));
  return flagConstant(right === deciding ? deciding : undefined);
}

const binary: Evaluator = (node, activation, expected) => {
  const [operator = ""] = node.tokens;
  if (operator === "&&" || operator === "||") return logical(node, operator === "||", activation);
  const left = operand(node, 0, activation, operator === "??" ? expected : undefined);
  if (operator === "??" && !isNull(left)) return left;
  const right = operand(node, 1, activation);
  if (operator === "??") return right;
  if (operator === "==") return flagConstant(areEqual(left, right, activation));
  if (operator === "!=") return flagConstant(not(areEqual(left, right, activation)));
  const first = constantIn(left);
  const second = constantIn(right);
  const result = first && second && applyBinary(operator, first, second);
  return result ? constantValue(result) : unknownValue(node.text);
};

const conditional: Evaluator = (node, activation, expected) => {
  const holds = flagIn(operand(node, 0, activation));
  if (holds !== undefined) return operand(node, holds ? 1 : 2, activation, expected);
  const branch = (index: number): AbstractValue => operand(node, index, activation, expected);
  return underCondition(activation.machine, () => either([branch(1), branch(2)]));
};

/** Only the types of the project's are told apart, and only for an object whose very class is known. */
function isOfType(
  value: AbstractValue,
  type: TypeReference | undefined,
  { scope, machine }: Activation,
): boolean | undefined {
  const observed = type && machine.observer.isOfType?.(value, type);
  if (observed !== undefined) return observed;
  const isExact = value.kind === "object" && (value.origin.isBound || value.origin.creation);
  const own = isExact ? sourceTypeOf(value.origin.type, scope) : undefined;
  const tested = sourceTypeOf(type, scope);
  // A body may name a subclass of the model.
  if (!own || !tested || (own !== tested && ancestorsOf(tested).has(own))) return undefined;
  return ancestorsOf(own).has(tested);
}

function matches(value: AbstractValue, pattern: Syntax | undefined, activation: Activation): boolean | undefined {
  if (!pattern) return undefined;
  if (pattern.type === "negated_pattern") return not(matches(value, pattern.children[0], activation));
  if (pattern.type === "discard") return true;
  if (pattern.type === "parenthesized_pattern") return matches(value, pattern.children[0], activation);
  if (pattern.type === "or_pattern" || pattern.type === "and_pattern") {
    const deciding = pattern.type === "or_pattern";
    const verdicts = pattern.children.map((part) => matches(value, part, activation));
    if (verdicts.includes(deciding)) return deciding;
    return verdicts.includes(undefined) ? undefined : !deciding;
  }
  if (pattern.type === "constant_pattern") {
    const [written] = pattern.children;
    const isType = written && typeNamedBy(written, activation);
    if (isType) return isOfType(value, typeWritten(written, activation), activation);
    return areEqual(value, operand(pattern, 0, activation), activation);
  }
  const type = typeWritten(pattern.field("type"), activation);
  const name = pattern.name || pattern.child("identifier")?.name;
  if (name) activation.variables.values.set(name, withType(value, type));
  if (isNullConstant(value) && pattern.type !== "var_pattern") return false;
  if (pattern.type === "declaration_pattern" && !typeIn(value)) return isOfType(value, type, activation);
  const isAnything = pattern.type === "recursive_pattern" && /^\{\s*\}\s*\w*$/.test(pattern.text);
  return isAnything || (typeIn(value) && nameOfType(type) === "Type") ? not(isNull(value)) : undefined;
}

/** Whether an arm or a section of a `switch` takes a value. */
export function takes(label: Syntax, value: AbstractValue, activation: Activation): boolean | undefined {
  const verdict = matches(value, label.children[0], activation);
  const guard = label.child("when_clause");
  if (verdict === false || !guard) return verdict;
  const holds = flagIn(operand(guard, 0, activation));
  return holds === true ? verdict : holds;
}

const switched: Evaluator = (node, activation, expected) => {
  const subject = operand(node, 0, activation);
  const results: AbstractValue[] = [];
  for (const arm of node.children.slice(1)) {
    const verdict = takes(arm, subject, activation);
    const result = (): AbstractValue => operand(arm, -1, activation, expected);
    if (verdict && results.length === 0) return result();
    if (verdict !== false) results.push(underCondition(activation.machine, result));
    if (verdict) break;
  }
  return results.length > 0 ? either(results) : unknownValue(node.text);
};

const element: Evaluator = (node, activation) => {
  const target = operand(node, 0, activation);
  const key = argumentAt(argumentsIn(node.children[1], activation), 0);
  if (target.kind !== "object") return unknownValue(node.text);
  const index = constantIn(key);
  const item = index?.kind === "number" ? target.items?.[Number(index.text)] : undefined;
  const name = `[${textIn(key) ?? ""}]`;
  const entry = textIn(key) ? target.members.get(name) : undefined;
  return item ?? entry ?? new HeapObject({ name, owner: target });
};

const access: Evaluator = (node, activation) => {
  const type = typeNamedBy(node, activation);
  return type ? activation.machine.staticsOf(node.name) : readAccess(node, activation);
};

const evaluators: Readonly<Record<string, Evaluator>> = {
  identifier: ({ name }, activation) => readName(name, activation),
  generic_name: ({ name }, activation) => readName(name, activation),
  this: (_, { self }) => self ?? unknownValue("this"),
  base: (_, { self }) => self ?? unknownValue("base"),
  string_literal: text,
  member_access_expression: access,
  element_access_expression: element,
  invocation_expression: evaluateCall,
  assignment_expression: assignment,
  binary_expression: binary,
  conditional_expression: conditional,
  switch_expression: switched,
  lambda_expression: lambda,
  anonymous_method_expression: lambda,
  object_creation_expression: create,
  implicit_object_creation_expression: create,
  anonymous_object_creation_expression: createAnonymous,
  array_creation_expression: createList,
  implicit_array_creation_expression: createList,
  collection_expression: createList,
  initializer_expression: createList,
  with_expression: copyWith,
  parenthesized_expression: inner,
  await_expression: inner,
  expression_element: inner,
  spread_element: inner,
  cast_expression: (node, activation) => operand(node, 1, activation, typeWritten(node.field("type"), activation)),
  as_expression: (node, activation) => operand(node, 0, activation, typeWritten(node.field("right"), activation)),
  is_pattern_expression: (node, activation) =>
    flagConstant(matches(operand(node, 0, activation), node.children[1], activation)),
  is_expression: (node, activation) =>
    flagConstant(isOfType(operand(node, 0, activation), typeWritten(node.field("right"), activation), activation)),
  typeof_expression(node, activation) {
    const type = typeWritten(node.field("type"), activation);
    return type ? typeConstant(type) : unknownValue(node.text);
  },
  conditional_access_expression(node, activation) {
    const target = operand(node, 0, activation);
    return isNullConstant(target) ? nullConstant : readMember(target, node.children[1]?.name ?? "", activation);
  },
  postfix_unary_expression(node, activation, expected) {
    if (node.has("!")) return operand(node, 0, activation, expected);
    return assignment(node, activation, expected);
  },
  prefix_unary_expression(node, activation) {
    const value = operand(node, 0, activation);
    if (node.has("!")) return flagConstant(not(flagIn(value)));
    const negated = value.kind === "constant" && node.has("-") ? fold(node, activation.scope) : undefined;
    return negated?.kind === "number" ? constantValue(negated) : unknownValue(node.text);
  },
  declaration_expression(node, activation) {
    const value = unknownValue(node.name, typeWritten(node.field("type"), activation));
    activation.variables.values.set(node.name, value);
    return value;
  },
};
