import type { Expression } from "../../../../model/index.js";
import { fold } from "../../constants/fold.js";
import { stringParts } from "../../constants/strings.js";
import { parseSound } from "../../syntax/parse.js";
import type { Syntax } from "../../syntax/syntax.js";
import { across, asDatum, codeOf, findDatum, refined } from "../core/choices.js";
import { evaluate, type Frame, orItsText, required } from "../core/frame.js";
import { negate } from "../core/logic.js";
import { refuse, refuseUnlisted } from "../core/refusal.js";
import { listType, type Type } from "../core/types.js";
import { type Datum, datum, isNullLiteral, type Value } from "../core/values.js";
import { byteBuffer } from "../library/bytes.js";
import { computeUnary } from "../meaning/arithmetic.js";
import { defaultOf, fromConstant } from "../meaning/constants.js";
import { cast, castOrNull, convert, lifted } from "../meaning/conversions.js";
import { declaredType, objectType } from "../meaning/declared-types.js";
import { convertsImplicitly } from "../meaning/numbers.js";
import { operate } from "../meaning/operators.js";
import { concatenated, textOf } from "../meaning/text.js";
import { hasType } from "../meaning/type-tests.js";
import { readAccess, readCall, readElement, readName, receiverOf } from "./access.js";
import { coalesce, oneOf, openAccessIn, readSwitch, unlessNull, unwrapped } from "./alternatives.js";
import { isAssignment, readIncrement } from "./assignments.js";
import { readAnonymous, readCreation, readItems } from "./creation.js";
import { thrownBy } from "./exceptions.js";
import { blankArray } from "./filling.js";
import { lambdaValue } from "./lambdas.js";
import { andThen, matchesOnce, orElse, subjectOf } from "./patterns.js";

type Reader = (node: Syntax, frame: Frame) => Value;

export function readExpression(node: Syntax, frame: Frame): Value {
  const access = openAccessIn(node, frame);
  if (access) return unlessNull(access, node, frame);
  const reader = readers[node.type] ?? refuseUnlisted(constructIn(node));
  return refined(orItsText(reader(node, frame), frame), frame);
}

/** `await_expression` gives "an await expression". */
export function constructIn({ type }: Syntax): string {
  return `${/^[aeio]/.test(type) ? "an" : "a"} ${type.replaceAll("_", " ")}`;
}

export function condition(node: Syntax | undefined, frame: Frame): Expression {
  return codeOf(evaluate(node, frame));
}

const readBinary: Reader = ({ children: [left, right], tokens: [operator = ""] }, frame) => {
  const first = evaluate(left, frame);
  if (operator === "??") return unwrapped(coalesce(first, right, frame));
  if (operator !== "&&" && operator !== "||") return operate(operator, first, evaluate(right, frame), frame);
  const second = (inner: Frame): Expression => condition(right, inner);
  return datum("bool", (operator === "&&" ? andThen : orElse)(codeOf(first), frame, second));
};

const readConditional: Reader = ({ children: [written, yes, no] }, frame) => {
  const test = condition(written, frame);
  const arm =
    (node: Syntax | undefined) =>
    (inner: Frame): Value =>
      evaluate(node, inner);
  return oneOf(frame, test, arm(yes), arm(no));
};

const readUnary: Reader = ({ children: [operand], tokens: [operator = ""] }, frame) => {
  const apply = (inner: Frame, value: Datum): Value => {
    if (operator === "!") return datum("bool", negate(value.code));
    return operator === "+" || operator === "-" || operator === "~"
      ? computeUnary(operator, value, inner)
      : refuse(`${operator} in an expression`);
  };
  if (operator === "^") return { kind: "fromEnd", count: asDatum(evaluate(operand, frame)) };
  return across(evaluate(operand, frame), frame, (value, inner) =>
    isNullLiteral(value) ? value : lifted([asDatum(value)], inner, apply),
  );
};

const readString: Reader = (node, frame) => {
  const parts = stringParts(node).map((part) => {
    if (typeof part === "string") return part;
    const hole = parseSound("expression", part, frame.scope) ?? refuse("an alignment in an interpolated string");
    return textOf(evaluate(hole, frame), frame, part.format);
  });
  return concatenated(parts);
};

const readArray: Reader = (node, frame) => {
  const arrayType = node.field("type");
  const [size, another] = arrayType?.child("array_rank_specifier")?.children ?? [];
  const items = node.child("initializer_expression");
  if (!items && size?.text !== "0") {
    if (!size || another) refuse("such an array without items");
    const length = evaluate(size, frame);
    const isBuffer = arrayType?.children[0]?.text === "byte";
    return isBuffer ? byteBuffer(length, frame) : blankArray(declaredType(arrayType, frame), length);
  }
  const series = readItems(items?.children ?? [], frame);
  const widest = series.items.reduce<Type | undefined>((type, { value }) => {
    const own = findDatum(value);
    return own && (!type || !convertsImplicitly(own, type)) ? own.type : type;
  }, undefined);
  const inferred = widest?.kind === "scalar" ? listType(widest, "array") : undefined;
  return convert(series, declaredType(node.field("type"), frame) ?? inferred, frame);
};

function typeIn(node: Syntax, role: string, frame: Frame): Type {
  return declaredType(node.field(role), frame) ?? objectType;
}

const readLiteral: Reader = (node, frame) => fromConstant(fold(node, frame.scope), frame);
const readOnlyChild: Reader = (node, frame) => evaluate(node.children[0], frame);

const readers: Readonly<Record<string, Reader>> = {
  null_literal: readLiteral,
  boolean_literal: readLiteral,
  integer_literal: readLiteral,
  real_literal: readLiteral,
  character_literal: readLiteral,
  string_literal: readString,
  identifier: readName,
  this: (_, { self }) => self ?? refuse("this"),
  parenthesized_expression: readOnlyChild,
  postfix_unary_expression: (node, frame) => (node.has("!") ? readOnlyChild(node, frame) : readIncrement(node, frame)),
  checked_expression: (node, frame) => readOnlyChild(node, { ...frame, isChecked: node.has("checked") }),
  prefix_unary_expression: (node, frame) => (isAssignment(node) ? readIncrement : readUnary)(node, frame),
  binary_expression: readBinary,
  conditional_expression: readConditional,
  switch_expression: readSwitch,
  throw_expression: thrownBy,
  cast_expression: (node, frame) => cast(evaluate(node.field("value"), frame), typeIn(node, "type", frame), frame),
  as_expression: (node, frame) => castOrNull(readOnlyChild(node, frame), typeIn(node, "right", frame), frame),
  is_expression: (node, frame) =>
    datum("bool", hasType(readOnlyChild(node, frame), typeIn(node, "right", frame), frame)),
  is_pattern_expression: (node, frame) =>
    datum("bool", matchesOnce(subjectOf(node.children[0], frame), required(node.field("pattern")), frame)),
  typeof_expression: (node, frame) => ({ kind: "type", type: typeIn(node, "type", frame) }),
  default_expression: (node, frame) =>
    node.field("type") ? defaultOf(typeIn(node, "type", frame)) : { kind: "untyped", as: defaultOf },
  member_access_expression: readAccess,
  qualified_name: readAccess,
  conditional_access_expression(node, frame) {
    const element = node.child("element_binding_expression");
    return element ? readElement(receiverOf(node, frame), element, frame) : readAccess(node, frame);
  },
  element_access_expression: (node, frame) => readElement(receiverOf(node, frame), node.field("subscript"), frame),
  range_expression(node, frame) {
    const [first, second] = node.children.map((end) => evaluate(end, frame));
    return node.text.startsWith("..") ? { kind: "range", to: first } : { kind: "range", from: first, to: second };
  },
  invocation_expression: readCall,
  lambda_expression: lambdaValue,
  anonymous_object_creation_expression: readAnonymous,
  object_creation_expression: readCreation,
  implicit_object_creation_expression: readCreation,
  array_creation_expression: readArray,
  stackalloc_expression: readArray,
  implicit_array_creation_expression: readArray,
  collection_expression: ({ children }, frame) => readItems(children, frame),
  initializer_expression: ({ children }, frame) => readItems(children, frame),
};
