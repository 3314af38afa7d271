/** Reading and writing variables, fields and properties. */

import type { SourcePosition } from "../../../model/index.js";
import type { Constant, TypeReference } from "../../dotnet/declarations.js";
import { constantOf } from "../constants/fold.js";
import { declaratorsOf, declaredTypeOf, findMembers, initializerOf, typesInScope } from "../symbols/members.js";
import { basesOf, lineageOf, resolveTypeSymbol } from "../symbols/names.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { keptNameOf } from "../symbols/symbols.js";
import { parseHeader } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, sourceTypeOf, typeWritten, variablesWith, withCertainty } from "./activation.js";
import { bodyOf, paired, parametersOf } from "./functions.js";
import { reflectedMember } from "./reflection.js";
import {
  type AbstractValue,
  type Callable,
  constantValue,
  either,
  HeapObject,
  listValue,
  type TypeArguments,
  unknownValue,
} from "./values.js";

export function valueOfConstant(constant: Constant): AbstractValue {
  return constant.kind === "array" ? listValue(constant.items.map(valueOfConstant)) : constantValue(constant);
}

/** A simple name: a variable, a member of a type in scope, or else something of the framework's. */
export function readName(name: string, activation: Activation): AbstractValue {
  const { scope, self, machine } = activation;
  const declared = readDeclaredName(name, activation);
  if (declared) return declared;
  for (const type of typesInScope(scope)) {
    const constant = type.kind === "library" ? type.constants.get(name) : undefined;
    if (constant) return constantValue(constant);
  }
  return self?.members.get(name) ?? machine.staticsOf(name);
}

export function readDeclaredName(name: string, activation: Activation): AbstractValue | undefined {
  const { scope, self, variables } = activation;
  const variable = variablesWith(name, variables)?.values.get(name);
  if (variable) return variable;
  const ownType = sourceTypeOf(self?.origin.type, scope);
  for (const type of [...(ownType ? [ownType] : []), ...typesInScope(scope)]) {
    const value = type.kind === "source" ? readDeclared(type, name, self, activation) : undefined;
    if (value) return value;
  }
  return undefined;
}

/** The type that the left side of a member access names, unless it is a value. */
export function typeNamedBy(node: Syntax, activation: Activation): ReturnType<typeof resolveTypeSymbol> {
  const type = resolveTypeSymbol(node, activation.scope);
  const isHidden = type && node.type === "identifier" && readDeclaredName(node.name, activation) !== undefined;
  return isHidden ? undefined : type;
}

export function readAccess(node: Syntax, activation: Activation): AbstractValue {
  const { name } = node;
  const [left] = node.children;
  if (!left) return unknownValue(name);
  const type = typeNamedBy(left, activation);
  const constant = type?.kind === "library" ? type.constants.get(name) : undefined;
  if (constant) return constantValue(constant);
  const declared = type?.kind === "source" ? readDeclared(type, name, undefined, activation) : undefined;
  if (declared) return declared;
  if (type?.kind === "source") {
    return new HeapObject({ name, type: name === "Default" ? typeWritten(left, activation) : undefined });
  }
  return readMember(activation.machine.evaluate(left, activation), name, activation);
}

export function readMember(target: AbstractValue, name: string, activation: Activation): AbstractValue {
  if (target.kind === "constant") return reflectedMember(target.constant, name, activation) ?? unknownValue(name);
  if (target.kind !== "object") return unknownValue(name);
  const type = sourceTypeOf(target.origin.type, activation.scope);
  const declared = type && readDeclared(type, name, target, activation);
  if (declared) return declared;
  activation.machine.observer.read?.(target, name);
  return target.member(name);
}

export function readDeclared(
  type: SourceType,
  name: string,
  instance: HeapObject | undefined,
  activation: Activation,
): AbstractValue | undefined {
  const members = findMembers(type, name).filter(({ syntax }) => syntax.type !== "constructor_declaration");
  const [member] = members;
  if (!member) return instance && readPrimaryParameter(type, name, instance, activation);
  if (member.syntax.type === "method_declaration") {
    return { kind: "delegate", targets: members.map((method) => boundTo(method, instance)) };
  }
  if (!instance && keptNameOf(member, member.scope.compilation.kept)) return unknownValue(name);
  const constant = member.syntax.has("const") || type.form === "enum" ? constantOf(member) : undefined;
  if (constant) return valueOfConstant(constant);
  const holder = member.syntax.has("static") ? activation.machine.staticsOf(member.owner.fullName) : instance;
  return holder ? readStored(member, holder, activation) : unknownValue(name);
}

function readStored(member: MemberSymbol, holder: HeapObject, activation: Activation): AbstractValue {
  const { machine } = activation;
  const { name, syntax, scope } = member;
  const target = boundTo(member, holder);
  if (bodyOf(syntax)) return machine.invoke(target, []);
  const typeArguments = target.typeArguments ?? new Map();
  const type = typeWritten(declaredTypeOf(syntax), { scope, typeArguments });
  const isStatic = syntax.has("static");
  const initializer = initializerOf(declaratorsOf(syntax).find((each) => each.name === name) ?? syntax);
  const startsAsWritten = isStatic || holder.origin.creation !== undefined || isReadOnly(syntax);
  if (!holder.members.has(name)) {
    // It is there while its initialiser runs, which may name it.
    holder.member(name, type);
    const variables = { values: new Map(), outer: undefined };
    const inner = { ...activation, scope, variables, self: target.self, typeArguments };
    if (initializer && startsAsWritten) {
      holder.members.set(
        name,
        withCertainty(true, machine, () => machine.evaluate(initializer, inner, type)),
      );
    } else if (isStatic) runStaticConstructor(member.owner, activation);
  }
  const value = holder.member(name);
  const mayHaveChanged = !isReadOnly(syntax) && (isStatic || holder.escapes.length > 0);
  return value.kind === "constant" && mayHaveChanged ? unknownValue(name, type) : value;
}

function runStaticConstructor(type: SourceType, { machine }: Activation): void {
  const statics = machine.staticsOf(type.fullName);
  const initializer = findMembers(type, type.name).find(({ syntax }) => syntax.has("static"));
  if (!initializer || statics.members.has(type.name)) return;
  statics.member(type.name);
  withCertainty(true, machine, () => machine.invoke(initializer, []));
}

function isReadOnly(member: Syntax): boolean {
  const accessors = member.child("accessor_list")?.children;
  return accessors ? !accessors.some((accessor) => accessor.has("set")) : member.has("readonly");
}

/** The header of a type, if that has parameters. */
export function primaryConstructorOf({ parts }: SourceType): Callable[] {
  return parts.flatMap(({ outline, scope }) => {
    const hasList = scope.file.skeleton.slice(outline.nameStart, outline.body).includes("(");
    const syntax = hasList ? parseHeader(outline, scope).syntax : undefined;
    return syntax?.child("parameter_list") ? [{ syntax, scope }] : [];
  });
}

function readPrimaryParameter(
  type: SourceType,
  name: string,
  instance: HeapObject,
  activation: Activation,
): AbstractValue | undefined {
  for (const layer of lineageOf(type)) {
    const [primary] = primaryConstructorOf(layer);
    const parameter = primary && parametersOf(primary).find((each) => each.name === name);
    if (!parameter) continue;
    const typeArguments = typeArgumentsOf(instance, layer, activation);
    return instance.member(name, typeWritten(parameter.field("type"), { scope: primary.scope, typeArguments }));
  }
  return undefined;
}

/** A member, with the object that it is called on. */
export function boundTo(member: MemberSymbol & Pick<Callable, "receiver">, instance: HeapObject | undefined): Callable {
  const { syntax, scope, owner, receiver } = member;
  if (!instance || receiver || syntax.has("static")) return { syntax, scope, receiver };
  return { syntax, scope, self: instance, typeArguments: typeArgumentsOf(instance, owner, member) };
}

/** What the type parameters of one of an object's classes stand for. */
export function typeArgumentsOf(
  instance: HeapObject,
  layer: SourceType,
  { scope }: Pick<Activation, "scope">,
): TypeArguments {
  if (layer.typeParameters.length === 0) return new Map();
  let reference: TypeReference | undefined = instance.origin.type;
  const own = sourceTypeOf(reference, scope);
  for (const type of own ? lineageOf(own) : []) {
    const typeArguments = paired(type.typeParameters, reference?.kind === "named" ? reference.arguments : []);
    if (type === layer) return typeArguments;
    const base = basesOf(type).find(({ symbol }) => symbol?.form === "class");
    reference = base && typeWritten(base.syntax, { scope: base.scope, typeArguments });
  }
  return new Map();
}

export function assignTo(target: Syntax, value: AbstractValue, activation: Activation): void {
  const { machine, scope, self, variables } = activation;
  const source = scope.file.position(target);
  const [left] = target.children;
  const { name } = target;
  const holder = target.type === "identifier" ? variablesWith(name, variables) : undefined;
  if (target.type === "tuple_expression") {
    for (const part of target.children) assignTo(part.children.at(-1) ?? part, unknownValue(part.text), activation);
  } else if (holder) holder.values.set(name, afterAssignment(holder.values.get(name), value, activation));
  else if (target.type === "identifier") {
    const [member] = typesInScope(scope).flatMap((type) => (type.kind === "source" ? findMembers(type, name) : []));
    const owner = member?.syntax.has("static") ? machine.staticsOf(member.owner.fullName) : self;
    if (owner) assignMember(owner, name, value, source, activation);
  } else if (left) {
    const type = typeNamedBy(left, activation);
    const owner = type?.kind === "source" ? machine.staticsOf(type.fullName) : machine.evaluate(left, activation);
    if (owner.kind === "object") assignMember(owner, name || "[]", value, source, activation);
  }
}

export function assignMember(
  target: HeapObject,
  name: string,
  value: AbstractValue,
  source: SourcePosition,
  activation: Activation,
): void {
  const { isCertain, observer } = activation.machine;
  const assignment = { name, value, isCertain, source };
  target.assignments.push(assignment);
  target.members.set(name, afterAssignment(target.members.get(name), value, activation));
  observer.assigned?.(target, assignment);
}

/** An object stays itself, so that `builder = builder.AddX()` under a condition loses nothing. */
function afterAssignment(
  before: AbstractValue | undefined,
  value: AbstractValue,
  { machine }: Activation,
): AbstractValue {
  const isConstant = value.kind === "constant" || before?.kind === "constant";
  const isDistinct = isConstant || machine.observer.tellsApart?.(value);
  return machine.isCertain || !isDistinct ? value : either([before ?? unknownValue("a variable"), value]);
}
