/** The members that the project declares, of a bound model, of an object that the rule makes, or of a type. */
import { membersOf } from "../../../dotnet/members/index.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { findMembers, hasUnparsedMember, membersNamed } from "../../symbols/members.js";
import { lineageOf } from "../../symbols/names.js";
import type { MemberSymbol, SourceType } from "../../symbols/symbols.js";
import { namedType } from "../../symbols/types.js";
import { dereferenced } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import type { Call, Instance, Value } from "../core/values.js";
import { generatedRegex } from "../meaning/regexes.js";
import { resourceValue } from "../meaning/resources.js";
import { bodyOf } from "./bodies.js";
import { callableOf, callRoutine } from "./calls.js";
import { readField } from "./fields.js";
import { type Binding, chooseOverload } from "./overloads.js";
import { fixedValue, initialValue } from "./statics.js";

export function sourceTypeOf(value: Value | undefined, { run }: Frame): SourceType | undefined {
  if (value?.kind === "instance") return value.type;
  const model = value?.kind === "datum" && value.type.kind === "model" ? value.type.model : undefined;
  return model && run.session.codebase.types.get(model.declaration.fullName);
}

/** The class that decides between a model's member and one that it hides, unless that is the model's own. */
export function seenAs(value: Value, { run }: Frame): SourceType | undefined {
  const name = value.kind === "datum" && value.type.kind === "model" ? value.type.seenAs : undefined;
  return name === undefined ? undefined : run.session.codebase.types.get(name);
}

export function isStatic({ syntax, owner }: MemberSymbol): boolean {
  return syntax.has("static") || syntax.has("const") || owner.form === "enum";
}

export function isMethod({ syntax }: MemberSymbol): boolean {
  return syntax.type === "method_declaration";
}

/** The members of a name, most derived first. Code written in `from` sees of its heirs' only the overrides. */
export function visibleMembers(type: SourceType, name: string, from: SourceType = type): MemberSymbol[] {
  const layers = lineageOf(type);
  if (layers.some((layer) => hasUnparsedMember(layer, name))) refuse(`${name}, whose code does not parse`);
  const depth = layers.indexOf(from);
  return layers.flatMap((layer, index) =>
    membersNamed(layer, name).filter(
      ({ syntax }) => (index >= depth || syntax.has("override")) && syntax.type !== "constructor_declaration",
    ),
  );
}

/** `self` is undefined where only static methods can be meant. */
export function findMethod(
  members: readonly MemberSymbol[],
  self: Value | undefined,
  call: Call,
  frame: Frame,
): Binding<MemberSymbol> | undefined {
  const methods = members.filter((member) => isMethod(member) && (self !== undefined || isStatic(member)));
  return chooseOverload(
    methods,
    call,
    self?.kind === "instance" ? { ...frame, typeArguments: self.typeArguments } : frame,
  );
}

export function callMember(binding: Binding<MemberSymbol>, receiver: Value | undefined, frame: Frame): Value {
  const { routine } = binding;
  const self = isStatic(routine) ? undefined : receiver;
  const canBeOverridden = ["virtual", "abstract", "override"].some((word) => routine.syntax.has(word));
  if (canBeOverridden && self?.kind === "datum" && self.code.kind !== "self" && self.type.kind === "model") {
    if (derivedTypesOf(self.type.model, frame.run.site)) refuse(`${routine.name}, which a derived type may override`);
  }
  return generatedRegex(routine, frame) ?? callRoutine(binding, self && asThis(self), frame);
}

function asThis(receiver: Value): Value {
  if (receiver.kind !== "datum" || receiver.type.kind !== "model") return receiver;
  return dereferenced({ ...receiver, type: { ...receiver.type, seenAs: undefined } });
}

/** A field, a property or a method group, of an object or without `self` of the type. */
export function readDeclared(
  members: readonly MemberSymbol[],
  self: Value | undefined,
  frame: Frame,
): Value | undefined {
  const [member] = members;
  if (!member) return undefined;
  if (isMethod(member)) return callableOf(members.filter(isMethod), isStatic(member) ? undefined : self);
  if (isStatic(member) && findMembers(member.owner, "ResourceManager").length > 0) {
    frame.run.session.admit(member);
    return resourceValue(namedType(member.owner.fullName), member.name, frame);
  }
  if (bodyOf(member.syntax) || member.syntax.has("partial")) {
    const typeArguments = self?.kind === "instance" ? self.typeArguments : frame.typeArguments;
    const result = callMember({ routine: member, parameters: [], typeArguments, fit: 0 }, self, frame);
    frame.run.session.noteMember(member, result);
    return result;
  }
  if (self?.kind !== "instance" || isStatic(member)) return fixedValue(member, frame);
  frame.run.session.admit(member);
  if (frame.building !== self) self.read.add(member.name);
  self.aliased?.add(member.name);
  const value =
    self.slots.get(member.name) ??
    initialValue(member, { ...frame, typeArguments: self.typeArguments }, primaryParameters(self));
  // What an attribute is given differs from one use to the next, and is written there for all to see.
  if (member.syntax.type === "field_declaration" || member.syntax.has("=")) frame.run.session.noteMember(member, value);
  return value;
}

/** The slot of a primary constructor's parameter, which a member of the same name must not be taken for. */
export function parameterSlot(name: string): string {
  return `(${name}`;
}

function primaryParameters({ slots }: Instance): Map<string, Value> {
  return new Map(Array.from(slots).flatMap(([name, value]) => (name.startsWith("(") ? [[name.slice(1), value]] : [])));
}

/** A member of a model or of an instance, as code written in `from` sees it. */
export function readOwn(self: Value, name: string, frame: Frame, from?: SourceType): Value | undefined {
  const type = sourceTypeOf(self, frame);
  const declared = type ? visibleMembers(type, name, from) : [];
  if (self.kind === "instance") {
    return (
      readDeclared(declared, self, frame) ??
      self.slots.get(name) ??
      self.slots.get(parameterSlot(name)) ??
      self.inherited?.get?.(name, frame)
    );
  }
  if (self.kind !== "datum" || self.type.kind !== "model") return undefined;
  const bound = membersOf(self.type.model, frame.run.site).find((member) => member.name === name);
  const [symbol] = declared;
  const isCode = symbol && (bodyOf(symbol.syntax) || symbol.syntax.has("readonly"));
  if (bound && (bound.isSent || !isCode)) return readField(self, bound, frame);
  return readDeclared(declared, self, frame);
}
