/** Runs the constructors of the project's classes while translating. The object is no more than its members' values. */

import { declaredTypeOf, membersNamed } from "../../symbols/members.js";
import { basesOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { parseHeader } from "../../syntax/parse.js";
import type { Syntax } from "../../syntax/syntax.js";
import { settled } from "../core/choices.js";
import { emit, type Frame } from "../core/frame.js";
import { isConstant } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import type { Call, Instance, Value } from "../core/values.js";
import { operandsOf } from "../library/named-arguments.js";
import { findConstant } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { declaredType } from "../meaning/declared-types.js";
import { argumentsOf } from "./arguments.js";
import { bodyOf, bodySteps } from "./bodies.js";
import { enter, enterWith } from "./calls.js";
import { parameterSlot, visibleMembers } from "./objects.js";
import { chooseOverload, parametersOf, type Routine } from "./overloads.js";
import { define } from "./variables.js";

/** Is told what the constructor of a base class outside the project is called with. */
export type Inheritor = (instance: Instance, values: readonly Value[]) => void;

export function construct(type: SourceType, call: Call, frame: Frame, inherit?: Inheritor): Instance {
  const typeArguments = new Map<string, Type>();
  for (const [index, given] of call.typeArguments?.entries() ?? [])
    typeArguments.set(type.typeParameters[index] ?? "", given);
  const instance: Instance = {
    kind: "instance",
    type,
    typeArguments,
    slots: new Map(),
    read: new Set(),
    aliased: new Set(),
    isConstant: frame.isSetup === true,
  };
  initialise(instance, type, { arguments: call.arguments }, { ...frame, typeArguments, building: instance }, inherit);
  return instance;
}

export function constructorsOf(owner: SourceType): Routine[] {
  const headers = owner.parts.map(({ outline, scope }) => ({ syntax: parseHeader(outline, scope).syntax, scope }));
  return [
    ...headers.flatMap(({ syntax, scope }) =>
      syntax?.child("parameter_list") ? { name: owner.name, owner, syntax, scope } : [],
    ),
    ...membersNamed(owner, owner.name).filter(({ syntax }) => !syntax.has("static")),
  ];
}

function initialise(instance: Instance, layer: SourceType, call: Call, frame: Frame, inherit?: Inheritor): void {
  const constructors = constructorsOf(layer);
  const binding = chooseOverload(constructors, call, frame);
  if (!binding && (call.arguments.length > 0 || (constructors.length > 0 && layer.form !== "struct")))
    refuse(`such a ${layer.name}`);
  const inner = binding ? enterWith(binding, instance, frame) : frame;
  const syntax = binding?.routine.syntax;
  const isPrimary = syntax !== undefined && syntax.type !== "constructor_declaration";
  if (binding && isPrimary) keepParameters(instance, binding.routine, inner);
  const chain = isPrimary ? primaryChain(syntax) : syntax?.child("constructor_initializer");
  const passed = { arguments: argumentsOf(chain?.child("argument_list"), inner) };
  const base = basesOf(layer).find(({ symbol, syntax: name }) =>
    symbol ? symbol.form === "class" : !/^I[A-Z]/.test(name.name),
  );
  if (chain?.child("this")) initialise(instance, layer, passed, frame, inherit);
  else if (base?.symbol?.kind === "source") initialise(instance, base.symbol, passed, frame, inherit);
  else if (base && !inherit) refuse(`${layer.name}, whose base class is not the project's`);
  else if (base) inherit?.(instance, operandsOf(passed));
  const body = syntax && !isPrimary ? bodyOf(syntax) : undefined;
  if (body) emit(frame, bodySteps(body, inner));
}

/** The parameters of a primary constructor live on in the object. */
function keepParameters({ slots }: Instance, primary: Routine, { variables }: Frame): void {
  for (const { name } of parametersOf(primary)) {
    const value = variables.get(name);
    if (!value || value.kind === "variable") refuse(`${name}, which changes`);
    slots.set(parameterSlot(name), value);
  }
}

export function primaryChain(header: Syntax): Syntax | undefined {
  const bases = header.child("base_list");
  return bases?.child("primary_constructor_base_type") ?? bases;
}

export function assignMember(instance: Instance, name: string, value: Value, frame: Frame): void {
  const [member] = visibleMembers(instance.type, name);
  const isMessage = !member && name === "ErrorMessage" && instance.inherited;
  // A constant that an attribute notes before it reads it is the same in every request.
  const isNoted =
    instance.inherited &&
    !instance.read.has(name) &&
    findConstant(value) &&
    isConstant(frame.guard, true) &&
    !frame.exits.break &&
    !frame.isInTry &&
    frame.callers.length === 1;
  if (frame.building !== instance && !isMessage && !isNoted) refuse(`an assignment to ${name}`);
  instance.aliased?.add(name);
  if (member?.syntax.has("static")) refuse(`an assignment to the static ${name}`);
  const inner = member ? { ...enter(member, instance, frame), typeArguments: instance.typeArguments } : frame;
  const type = member && declaredType(declaredTypeOf(member.syntax), inner);
  const setter = member?.syntax.field("accessors")?.children.find((accessor) => !accessor.has("get"));
  const body = setter && bodyOf(setter);
  if (body) {
    define("value", value, type, inner);
    emit(frame, bodySteps(body, inner));
  } else
    instance.slots.set(name, settled(convert(value, type, frame), frame, name.charAt(0).toLowerCase() + name.slice(1)));
}
