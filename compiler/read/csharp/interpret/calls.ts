/** Finds the code that a call runs, or hands the call to the observer. */
import { extensionMethods, findMembers } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { MemberSymbol, SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, type Machine, sourceTypeOf, typeWritten, variablesWith } from "./activation.js";
import { bodyOf, instantiated, overloadFor, parametersOf } from "./functions.js";
import { memberInfoCall } from "./member-info.js";
import { boundTo, readDeclaredName, typeNamedBy } from "./members.js";
import { reflectedCall } from "./reflection.js";
import { itemsOf, resultTypeOf, sequenceCall } from "./sequences.js";
import { textCall } from "./text.js";
import {
  type AbstractValue,
  argumentAt,
  type CallArgument,
  type Callable,
  type ExternalCall,
  either,
  HeapObject,
  isNullConstant,
  spread,
  textConstant,
  unknownValue,
} from "./values.js";

type CallSite = Pick<ExternalCall, "name" | "receiver" | "typeArguments" | "arguments">;

export function argumentsIn(list: Syntax | undefined, activation: Activation): CallArgument[] {
  return (list?.children ?? []).map((argument) => ({
    name: argument.has(":") ? argument.name : undefined,
    value: activation.machine.evaluate(argument.children.at(-1) ?? argument, activation),
  }));
}

export function evaluateCall(node: Syntax, activation: Activation): AbstractValue {
  const { machine, self } = activation;
  const [callee, list] = node.children;
  if (!callee) return unknownValue("a call");
  if (callee.text === "nameof") return textConstant(list?.children[0]?.children[0]?.name ?? "");
  const isSimple = callee.type === "identifier" || callee.type === "generic_name";
  const [left] = isSimple ? [] : callee.children;
  const nameNode = methodNameIn(callee);
  const owner = left && typeNamedBy(left, activation);
  const receiver = left ? machine.evaluate(left, activation) : (self ?? unknownValue("this"));
  if (isNullConstant(receiver) && callee.type === "conditional_access_expression") return receiver;
  const site: CallSite = {
    name: nameNode.name,
    receiver,
    typeArguments:
      nameNode.child("type_argument_list")?.children.flatMap((type) => typeWritten(type, activation) ?? []) ?? [],
    arguments: argumentsIn(list, activation),
  };

  let result: AbstractValue | undefined;
  if (receiver.kind === "delegate" && site.name === "Invoke") result = callDelegate(receiver, site, activation);
  else if (isSimple && variablesWith(site.name, activation.variables))
    result = callDelegate(readDeclaredName(site.name, activation), site, activation);
  else if (machine.observer.follows?.(isSimple ? self : receiver, site.arguments, machine) === false)
    result = undefined;
  else if (isSimple) result = callDelegate(readDeclaredName(site.name, activation), site, activation);
  else if (owner?.kind === "source") result = callFirst(findMembers(owner, site.name), site, activation);
  else if (left?.type === "base") result = callBase(site, activation);
  else if (!owner) result = callMethod(site, activation) ?? callExtension(site, activation);
  return result ?? callExternal(site, nameNode, activation);
}

function methodNameIn(callee: Syntax): Syntax {
  const binding = callee.type === "conditional_access_expression" ? callee.children.at(-1) : callee;
  return binding?.field("name") ?? callee;
}

function callDelegate(
  value: AbstractValue | undefined,
  site: CallSite,
  activation: Activation,
): AbstractValue | undefined {
  return value?.kind === "delegate" ? callFirst(value.targets, site, activation) : undefined;
}

/** Runs the overload that fits. One that is running already cannot be meant: it calls the framework's namesake. */
function callFirst(targets: readonly Callable[], site: CallSite, { machine }: Activation): AbstractValue | undefined {
  const callable = targets.filter((target) => bodyOf(target.syntax) && !machine.isRunning(target));
  const target = overloadFor(callable, site.arguments);
  return target && machine.invoke(instantiated(target, site.typeArguments), site.arguments);
}

function methodsOf(type: SourceType, name: string, instance: HeapObject): Callable[] {
  const methods = lineageOf(type).flatMap((layer) => findMembers(layer, name));
  return methods.filter(({ syntax }) => syntax.type === "method_declaration").map((each) => boundTo(each, instance));
}

function callBase(site: CallSite, activation: Activation): AbstractValue | undefined {
  const { scope, self } = activation;
  const container = scope.container ?? scope.parent?.container;
  const [, base] = container?.kind === "source" ? lineageOf(container) : [];
  return base && self && callFirst(methodsOf(base, site.name, self), site, activation);
}

function callMethod(site: CallSite, activation: Activation): AbstractValue | undefined {
  const { receiver, name } = site;
  if (receiver.kind !== "object") return undefined;
  const { type, creation } = receiver.origin;
  const declared = sourceTypeOf(type, activation.scope);
  const own =
    (declared && callFirst(methodsOf(declared, name, receiver), site, activation)) ??
    callDelegate(receiver.members.get(name), site, activation);
  // An object of unknown type is one of the project's only if a scan or a factory may have given it.
  const mayBeOwn =
    declared || type?.kind === "parameter" || (!type && /^(?:\[\]|CreateInstance)$/.test(receiver.origin.name));
  if (own || creation || !mayBeOwn) return own;

  const implementations = activation.machine.observer.implementations?.(name, declared) ?? [];
  const results = implementations.flatMap((method) => callFirst([onNewObject(method)], site, activation) ?? []);
  return results.length > 0 ? either(results) : undefined;
}

/** A method, on an object of the class that declares it. */
export function onNewObject(method: MemberSymbol, owner: SourceType = method.owner): Callable {
  return boundTo(method, new HeapObject({ name: owner.name, type: namedType(owner.fullName), creation: [] }));
}

function callExtension(site: CallSite, activation: Activation): AbstractValue | undefined {
  const given = [{ value: site.receiver }, ...site.arguments];
  const inBlocks = activation.machine.observer.extensionMembers?.(site.name) ?? [];
  return callFirst(
    [...extensionMethods(site.name, activation.scope), ...inBlocks],
    { ...site, arguments: given },
    activation,
  );
}

export function callExternal(site: CallSite, node: Syntax, activation: Activation): AbstractValue {
  const { machine, scope } = activation;
  const { name, receiver } = site;
  const call: ExternalCall = { ...site, scope, isCertain: machine.isCertain, source: scope.file.position(node) };
  const known =
    textCall(call) ??
    sequenceCall(call) ??
    reflectedCall(call) ??
    memberInfoCall(call, activation) ??
    machine.observer.external(call, machine);
  if (known) return known;

  const owner = receiver.kind === "object" ? receiver : undefined;
  if (owner) noteCall(owner, call);
  for (const { value } of call.arguments) {
    if (value.kind === "object") value.escapes.push(call);
    if (value.kind === "delegate") runCallback(value, owner, machine);
    if (value.kind === "object" && name === "ForEach") callMethodGroup(value, itemsOf(owner), node, activation);
  }
  const result = new HeapObject({ name, owner, type: resultTypeOf(call) });
  owner?.results.push(result);
  return result;
}

/** A method of the framework's that is passed as a delegate, as in `ForEach(list.Add)`. */
function callMethodGroup(
  { origin: { name, owner } }: HeapObject,
  items: readonly AbstractValue[],
  node: Syntax,
  activation: Activation,
): void {
  if (!owner) return;
  for (const value of items) {
    callExternal({ name, receiver: owner, typeArguments: [], arguments: [{ value }] }, node, activation);
  }
}

function noteCall(target: HeapObject, call: ExternalCall): void {
  target.calls.push(call);
  const added = argumentAt(call.arguments, call.name === "Insert" ? 1 : 0);
  if (!added || !["Add", "AddRange", "Insert"].includes(call.name)) return;
  target.items = [...(target.items ?? []), ...(call.name === "AddRange" ? spread(added) : [added])];
}

/** A lambda that the framework is given is taken to be called: with each item, if it was given to a known list. */
function runCallback(callback: AbstractValue, owner: HeapObject | undefined, machine: Machine): void {
  const [target] = callback.kind === "delegate" ? callback.targets : [];
  if (!target) return;
  const [first] = parametersOf(target);
  const takesItems = owner?.items?.length || (owner && first && !first.field("type"));
  const items = takesItems ? itemsOf(owner) : [];
  if (items.length === 0) machine.invoke(target, []);
  for (const value of items) machine.invoke(target, [{ value }]);
}

/** Runs a lambda or a method group with these values. */
export function callWith(
  callback: AbstractValue,
  values: readonly AbstractValue[],
  machine: Machine,
): AbstractValue | undefined {
  const [target] = callback.kind === "delegate" ? callback.targets : [];
  return (
    target &&
    machine.invoke(
      target,
      values.map((value) => ({ value })),
    )
  );
}
