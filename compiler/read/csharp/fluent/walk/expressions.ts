/** Works out which expressions are validators and rule builders. All others stay as they are written. */

import { changedMembersOf } from "../../changes/variables.js";
import { declaratorsOf, declaredTypeOf, findMembers, initializerOf } from "../../symbols/members.js";
import { resolveTypeSymbol } from "../../symbols/names.js";
import type { Code, SourceType } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { type Frame, type Held, type Instance, newInstance } from "../plan.js";
import { invoke } from "./invocations.js";
import { callDelegate, membersAt } from "./methods.js";
import { construct, isFollowed } from "./objects.js";
import { caseTaken } from "./switches.js";
import { keptValue } from "./unfollowed.js";
import { cascadeSetBy } from "./validator-calls.js";
import { assign, fieldNamed, heldBy, ownNameIn, partsOf, readFrom, variableAt } from "./variables.js";
import {
  addUnknownRule,
  argumentsIn,
  closure,
  doubtAbout,
  enumMemberOf,
  nothing,
  quote,
  typeArgumentsIn,
  unknown,
  type Walk,
} from "./walk.js";

type Evaluator = (node: Syntax, frame: Frame, walk: Walk, type: Code | undefined) => Held | undefined;

export function evaluate(node: Syntax, frame: Frame, walk: Walk, type?: Code): Held {
  return evaluators[node.type]?.(node, frame, walk, type) ?? closure(node, frame);
}

const inner: Evaluator = ({ children: [child] }, frame, walk, type) => child && walk.evaluate(child, frame, type);

const name: Evaluator = (node, frame, walk) => {
  const variable = variableAt(node, frame);
  if (variable) return readFrom(node.name, heldBy(variable), frame);
  const [member] = membersAt(node, frame);
  const type = member && declaredTypeOf(member.syntax);
  if (!member || !type || !/Validator|CascadeMode/.test(type.text) || frame.callers.includes(member.syntax))
    return undefined;
  // A static field or a computed property that holds a validator.
  const declarator = declaratorsOf(member.syntax).find((each) => each.name === member.name);
  const value = member.syntax.child("arrow_expression_clause") ?? (declarator && initializerOf(declarator));
  const inside = {
    ...frame,
    scope: member.scope,
    layer: member.owner,
    locals: new Map(),
    callers: [...frame.callers, member.syntax],
  };
  return value && walk.evaluate(value, inside, { syntax: type, scope: member.scope });
};

const creation: Evaluator = (node, frame, walk, expected) => {
  const written = node.field("type");
  const type = written ? { syntax: written, scope: frame.scope } : expected;
  const symbol = type && resolveTypeSymbol(type.syntax, type.scope);
  let made: Instance;
  if (symbol?.kind === "source" && isFollowed(symbol)) {
    const typeArguments = typeArgumentsIn(written, symbol.typeParameters, frame);
    made = construct(symbol, typeArguments, argumentsIn(node.child("argument_list"), frame, walk), walk);
  } else if (type?.syntax.name === "InlineValidator") made = newInstance(undefined);
  else return symbol?.kind === "source" && keepsState(symbol) ? unknown(quote(node)) : undefined;
  for (const entry of node.child("initializer_expression")?.children ?? []) initialize(made, entry, frame, walk);
  return made;
};

/** One rule may leave in such an object what another reads. */
function keepsState(type: SourceType): boolean {
  return [...changedMembersOf(type)].some((name) => findMembers(type, name).length > 0);
}

/** `{ Member = value }`, or the `{ v => v.RuleFor(...) }` of an `InlineValidator`. */
function initialize(made: Instance, entry: Syntax, frame: Frame, walk: Walk): void {
  made.isDefault = false;
  const [target, value] = entry.type === "assignment_expression" ? entry.children : [];
  if (target && value) {
    if (!setMember(made, target, walk.evaluate(value, frame), frame, walk)) made.doubt ??= doubtAbout(entry, frame);
  } else if (!callDelegate(walk.evaluate(entry, frame), [made], { frame, walk })) {
    addUnknownRule(made, quote(entry), frame.scope.file.position(entry));
  }
}

function setMember(owner: Instance, target: Syntax, held: Held, frame: Frame, walk: Walk): boolean {
  const field = fieldNamed(target.name, { self: owner, layer: owner.type });
  if (field) assign(field, held, target, { ...frame, self: owner, locals: new Map() }, walk);
  const mode = enumMemberOf(held, "CascadeMode");
  const cascade = field ? undefined : cascadeSetBy(target.name, mode ?? "");
  if (cascade && (!mode || frame.doubt)) owner.doubt ??= frame.doubt ?? doubtAbout(target, frame);
  Object.assign(owner.cascade, cascade);
  return field !== undefined || cascade !== undefined;
}

function setTarget(target: Syntax, value: Syntax, frame: Frame, walk: Walk): boolean {
  const variable = variableAt(target, frame);
  const held = keptValue(value, frame, walk, variable?.type);
  if (variable) assign(variable, held, target, frame, walk);
  if (variable || target.text === "_") return true;
  const [left] = target.children;
  const owner = ownNameIn(target) === undefined ? left && walk.evaluate(left, frame) : frame.self;
  if (owner?.kind !== "instance") return /\bValidatorOptions\./.test(target.text);
  if (owner !== frame.self) owner.isDefault = false;
  return setMember(owner, target, held, frame, walk);
}

const assignment: Evaluator = (node, frame, walk) => {
  const [targets = [], values = []] = node.children.map(partsOf);
  const isSet = (target: Syntax, index: number): boolean =>
    values[index] !== undefined && setTarget(target, values[index], frame, walk);
  if (!node.has("=") || targets.length !== values.length || !targets.every(isSet)) return undefined;
  // In `A = B = CascadeMode.Stop` the outer assignment needs the value too.
  const last =
    values.length === 1 && values[0]?.type === "member_access_expression" ? closure(values[0], frame) : undefined;
  return last ?? nothing;
};

const cast: Evaluator = (node, frame, walk) => {
  const value = node.field("value") ?? node.field("left");
  const held = value && walk.evaluate(value, frame);
  return held?.kind === "closure" ? undefined : held;
};

const conditional: Evaluator = (node, frame, walk, type) => {
  const [test, yes, no] = node.children;
  const truth = test && walk.constantOf(closure(test, frame));
  const chosen = truth?.kind === "boolean" ? (truth.value ? yes : no) : undefined;
  if (chosen) return walk.evaluate(chosen, frame, type);
  // Either branch may add to a chain, so both are walked in doubt.
  const inDoubt = { ...frame, doubt: frame.doubt ?? doubtAbout(test ?? node, frame) };
  const [first, second] = [yes, no].map((branch) => branch && walk.evaluate(branch, inDoubt, type));
  return first?.kind === "builder" && second?.kind === "builder" && first.chain === second.chain ? first : undefined;
};

const switched: Evaluator = ({ children: [subject, ...arms] }, frame, walk, type) => {
  const value = subject && arms[caseTaken(subject, arms, frame, walk) ?? -1]?.children.at(-1);
  return value && walk.evaluate(value, frame, type);
};

const evaluators: Readonly<Record<string, Evaluator>> = {
  this: (_, { self }) => self,
  identifier: name,
  member_access_expression: name,
  invocation_expression: invoke,
  object_creation_expression: creation,
  implicit_object_creation_expression: creation,
  assignment_expression: assignment,
  parenthesized_expression: inner,
  arrow_expression_clause: inner,
  collection_element: inner,
  expression_element: inner,
  cast_expression: cast,
  as_expression: cast,
  conditional_expression: conditional,
  switch_expression: switched,
  postfix_unary_expression: (node, ...rest) => (node.has("!") ? inner(node, ...rest) : undefined),
  binary_expression: (node, ...rest) =>
    node.has("??") && node.children[1]?.type === "throw_expression" ? inner(node, ...rest) : undefined,
};
