/** Names, member accesses, calls and indexers. */

import { simpleName } from "../../../dotnet/names.js";
import { fold } from "../../constants/fold.js";
import { extensionMembers } from "../../symbols/extension-blocks.js";
import { extensionMethods, findMembers, typesInScope } from "../../symbols/members.js";
import { lineageOf, resolveTypeSymbol } from "../../symbols/names.js";
import type { SourceType, TypeSymbol } from "../../symbols/symbols.js";
import type { Syntax } from "../../syntax/syntax.js";
import { across, findDatum, withoutNull } from "../core/choices.js";
import { attempt, evaluate, type Frame, required } from "../core/frame.js";
import { orRefusal, Refusal, refuse, refuseBecause, refuseName, refuseUnlisted } from "../core/refusal.js";
import { keywordFor } from "../core/types.js";
import {
  type Call,
  callWith,
  certain,
  describe,
  isNullLiteral,
  textValue,
  thrown,
  type Value,
} from "../core/values.js";
import { findInstanceMember, findStaticMember, hasStaticMember } from "../library/index.js";
import { operandsOf } from "../library/named-arguments.js";
import { fromConstant } from "../meaning/constants.js";
import { declaredType, objectType } from "../meaning/declared-types.js";
import { readFileMember } from "../meaning/files.js";
import { asCallable } from "../meaning/functions.js";
import { readWrappedText } from "../meaning/resources.js";
import { isTranslationService, orTranslation } from "../meaning/translations.js";
import { readWrapped } from "../meaning/wrappers.js";
import { argumentsOf } from "./arguments.js";
import { bodyOf } from "./bodies.js";
import { memberOfResult } from "./derived-results.js";
import {
  callMember,
  findMethod,
  isMethod,
  isStatic,
  readDeclared,
  readOwn,
  seenAs,
  sourceTypeOf,
  visibleMembers,
} from "./objects.js";
import { chooseOverload } from "./overloads.js";

/** The class in which the code is written. */
function enclosingType({ scope }: Frame): SourceType | undefined {
  const [type] = typesInScope(scope);
  return type?.kind === "source" ? type : undefined;
}

export function readName(node: Syntax, frame: Frame): Value {
  const { name } = node;
  const variable = frame.variables.get(name);
  let value = variable?.kind === "variable" ? variable.read(frame) : variable;
  if (value) {
    frame.run.session.admitVariable(name);
    frame.run.session.noteVariable(name, value, () => frame.scope.file.position(node));
  }
  value ??= frame.self && readOwn(frame.self, name, frame, enclosingType(frame));
  for (const type of typesInScope(frame.scope)) value ??= readStatic(type, name, frame);
  return value ?? refuseName(name, node.end);
}

function libraryName({ fullName }: TypeSymbol): string {
  return keywordFor(simpleName(fullName));
}

function readStatic(type: TypeSymbol, name: string, frame: Frame): Value | undefined {
  if (type.kind === "source") return readDeclared(visibleMembers(type, name).filter(isStatic), undefined, frame);
  const known = type.constants.get(name);
  if (known) return fromConstant(known, frame);
  const owner = libraryName(type);
  const asGroup = (call: Call, inner: Frame): Value =>
    findStaticMember(owner, name, operandsOf(call), inner)?.() ?? refuse(`${owner}.${name}`);
  const property = findStaticMember(owner, name, undefined, frame);
  return (
    property?.() ??
    (hasStaticMember(owner, name) ? { kind: "callable", parameters: undefined, invoke: asGroup } : undefined)
  );
}

/** The type that stands before a dot. Where a member is named like its type, what follows the dot decides. */
function typeBefore(left: Syntax, name: string, frame: Frame): TypeSymbol | undefined {
  const type = resolveTypeSymbol(left, frame.scope);
  if (!type || left.type !== "identifier") return type;
  if (type.kind === "source") return findMembers(type, name).some(isStatic) ? type : undefined;
  const owner = sourceTypeOf(frame.self, frame);
  const isHidden = frame.variables.has(left.name) || (owner && findMembers(owner, left.name).length > 0);
  return !isHidden || type.constants.has(name) || hasStaticMember(libraryName(type), name) ? type : undefined;
}

/** What stands before the dot or the bracket of an access. */
export function receiverOf(access: Syntax, frame: Frame): Value {
  const left = required(access.children[0]);
  const value =
    (access.type === "conditional_access_expression" && frame.receivers?.get(left.end)) || evaluate(left, frame);
  return (value.kind === "choice" && findDatum(value)) || value;
}

/** The name after the dot. */
function selectorOf(access: Syntax): Syntax {
  return (access.child("member_binding_expression") ?? access).field("name") ?? access;
}

/** Throws for null, and otherwise applies `work` to the value, or to each that it may be. */
function onValue(receiver: Value, frame: Frame, work: (value: Value, frame: Frame) => Value): Value {
  return across(receiver, frame, (value, inner) => {
    const isReference = value.kind === "datum" && value.type.kind !== "scalar" && value.type.kind !== "enum";
    return isReference && isNullLiteral(value) ? thrown("NullReferenceException") : work(value, inner);
  });
}

function refuseMember(value: Value, name: string): never {
  if (value.kind === "datum" && value.type.kind === "opaque") refuseBecause(value.type.reason);
  return refuseUnlisted(`${describe(value)}.${name}`);
}

/** As in `names.Select(type.GetProperty)`. */
function methodGroupOf(receiver: Value, name: string): Value | undefined {
  if (receiver.kind !== "type" || !name.startsWith("Get")) return undefined;
  return { kind: "callable", parameters: undefined, invoke: (call, frame) => callOn(receiver, name, call, frame) };
}

export function readMember(receiver: Value, name: string, frame: Frame): Value {
  const properties = extensionMembers(name, frame.scope).filter((member) => !isMethod(member));
  const extension = chooseOverload(properties, callWith(receiver), frame);
  if (!extension) return readOwnMember(receiver, name, frame);
  const own = attempt(frame, () => readOwnMember(receiver, name, frame));
  if (!(own instanceof Refusal)) return own;
  const type = sourceTypeOf(receiver, frame);
  // The type's own member wins, even if it cannot be translated.
  if (type ? findMembers(type, name).length > 0 : !own.isIndependent) throw own;
  return callMember(extension, undefined, frame);
}

function readOwnMember(receiver: Value, name: string, frame: Frame): Value {
  return onValue(receiver, frame, (value, inner) => {
    if (value.kind === "result") return memberOfResult(value, name) ?? refuseMember(value, name);
    if (value.kind === "datum" && value.type.kind === "message" && name === "ErrorMessage")
      return certain("string", value.code);
    const own = value.kind === "special" ? value.get?.(name, inner) : readOwn(value, name, inner, seenAs(value, inner));
    return (
      own ??
      readFileMember(value, name) ??
      readWrapped(value, name, inner) ??
      readWrappedText(value, name) ??
      findInstanceMember(value, name, undefined, inner)?.() ??
      methodGroupOf(value, name) ??
      refuseMember(value, name)
    );
  });
}

export function readAccess(node: Syntax, frame: Frame): Value {
  const [left, { name }] = [required(node.children[0]), selectorOf(node)];
  const type = typeBefore(left, name, frame);
  if (type) return readStatic(type, name, frame) ?? refuseUnlisted(`${libraryName(type)}.${name}`);
  if (left.type !== "base") {
    const receiver = orRefusal(() => receiverOf(node, frame));
    if (!(receiver instanceof Refusal)) return readMember(receiver, name, frame);
    const compiled = receiver.nameEnd === undefined ? undefined : fold(node, frame.scope);
    if (compiled && compiled.kind !== "unknown") return fromConstant(compiled, frame);
    throw receiver;
  }
  const [, base] = lineageOf(enclosingType(frame) ?? refuse("base"));
  const declared = base ? visibleMembers(base, name) : [];
  const self = frame.self ?? refuse("base");
  // What the request sets is read from the model, whichever class declares it.
  const isCode = self.kind === "instance" || declared.some(({ syntax }) => bodyOf(syntax));
  return (isCode && readDeclared(declared, self, frame)) || readMember(self, name, frame);
}

export function readElement(receiver: Value, list: Syntax | undefined, frame: Frame): Value {
  const values = argumentsOf(list, frame).map(({ value }) => value);
  return onValue(receiver, frame, (value, inner) => {
    const element =
      value.kind === "special" ? value.call?.("[]", values, inner) : findInstanceMember(value, "[]", values, inner)?.();
    return element ?? refuseMember(value, "[]");
  });
}

export function callOn(receiver: Value, name: string, call: Call, frame: Frame): Value {
  const operands = operandsOf(call);
  const ofResult = receiver.kind === "result" ? memberOfResult(receiver, name) : undefined;
  if (ofResult) return asCallable(ofResult).invoke(call, frame);
  const own = (value: Value, inner: Frame): (() => Value) | undefined => {
    const type = sourceTypeOf(value, inner);
    const binding = type && findMethod(visibleMembers(type, name, seenAs(value, inner)), value, call, inner);
    return binding ? () => callMember(binding, value, inner) : findInstanceMember(value, name, operands, inner, "own");
  };
  const special = (value: Value, inner: Frame): Value | undefined =>
    (value.kind === "special" ? value : value.kind === "instance" ? value.inherited : undefined)?.call?.(
      name,
      operands,
      inner,
    );
  const extended = { ...call, arguments: [{ value: receiver }, ...call.arguments] };
  const extension = own(withoutNull(receiver), frame)
    ? undefined
    : chooseOverload(
        [...extensionMethods(name, frame.scope), ...extensionMembers(name, frame.scope).filter(isMethod)],
        extended,
        frame,
      );
  if (extension) return special(receiver, frame) ?? callMember(extension, undefined, frame);
  return onValue(receiver, frame, (value, inner) => {
    const result =
      own(value, inner)?.() ?? special(value, inner) ?? findInstanceMember(value, name, operands, inner)?.();
    return result ?? refuseCall(operands, () => refuseMember(value, name));
  });
}

/** An argument that was refused is the likelier reason why no method suits. */
function refuseCall(operands: readonly Value[], otherwise: () => never): never {
  for (const operand of operands) if (operand.kind === "refused") throw operand.refusal;
  return otherwise();
}

function callStatic(type: TypeSymbol, name: string, call: Call, frame: Frame): Value | undefined {
  if (type.kind === "library") return findStaticMember(libraryName(type), name, operandsOf(call), frame)?.();
  const binding = findMethod(visibleMembers(type, name), undefined, call, frame);
  if (!binding || !isTranslationService(type.fullName)) return binding && callMember(binding, undefined, frame);
  const fallback = binding.parameters.find(({ name }) => /fallback|default/i.test(name))?.value;
  const values = operandsOf(call).filter(
    (value, index) => value !== fallback && binding.parameters[index]?.value !== fallback,
  );
  const lookup = {
    values: fallback ? values : operandsOf(call),
    fallback: fallback && !isNullLiteral(fallback) ? fallback : undefined,
  };
  return orTranslation(() => callMember(binding, undefined, frame), lookup, frame);
}

/** A call without a receiver, or with `base`. */
function callUnqualified(name: string, isBase: boolean, call: Call, frame: Frame): Value | undefined {
  const { self } = frame;
  const from = enclosingType(frame);
  const type = isBase ? from && lineageOf(from)[1] : sourceTypeOf(self, frame);
  const binding = type && findMethod(visibleMembers(type, name, from), self, call, frame);
  if (binding) return callMember(binding, self, frame);
  const service = self?.kind === "instance" ? self.slots.get(name) : undefined;
  if (service?.kind === "special") return asCallable(service).invoke(call, frame);
  let result = self?.kind === "instance" ? self.inherited?.call?.(name, operandsOf(call), frame) : undefined;
  for (const owner of isBase ? [] : typesInScope(frame.scope)) result ??= callStatic(owner, name, call, frame);
  result ??= findStaticMember("object", name, operandsOf(call), frame)?.();
  return result ?? (self && findInstanceMember(self, name, operandsOf(call), frame)?.());
}

export function readCall(node: Syntax, frame: Frame): Value {
  const callee = required(node.field("function"));
  const list = node.field("arguments");
  if (callee.text === "nameof") return textValue(list?.children[0]?.children[0]?.name ?? "");
  const selector = selectorOf(callee);
  const { name } = selector;
  const left = selector === callee ? undefined : callee.children[0];
  const type = left && typeBefore(left, name, frame);
  const receiver = left && !type && left.type !== "base" ? receiverOf(callee, frame) : undefined;
  if (receiver?.kind === "refused") throw receiver.refusal;
  const typeArguments = selector
    .child("type_argument_list")
    ?.children.map((each) => declaredType(each, frame) ?? objectType);
  const call = { arguments: argumentsOf(list, frame), typeArguments };
  if (receiver) return callOn(receiver, name, call, frame);
  if (!left && frame.variables.has(name)) return asCallable(readName(callee, frame)).invoke(call, frame);
  const result = type ? callStatic(type, name, call, frame) : callUnqualified(name, left !== undefined, call, frame);
  return (
    result ??
    refuseCall(operandsOf(call), () =>
      type ? refuseUnlisted(`${libraryName(type)}.${name}`) : refuseName(name, node.end),
    )
  );
}
