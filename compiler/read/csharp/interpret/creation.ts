/** `new`, collection expressions and `with`. */
import type { TypeReference } from "../../dotnet/declarations.js";
import { membersNamed } from "../symbols/members.js";
import { lineageOf } from "../symbols/names.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, sourceTypeOf, typeWritten } from "./activation.js";
import { argumentsIn, callExternal } from "./calls.js";
import { activationFor, overloadFor } from "./functions.js";
import { assignMember, primaryConstructorOf, readMember } from "./members.js";
import { itemsOf } from "./sequences.js";
import {
  type AbstractValue,
  argumentAt,
  type CallArgument,
  HeapObject,
  listValue,
  nameOfType,
  unknownValue,
} from "./values.js";

export function create(node: Syntax, activation: Activation, expected: TypeReference | undefined): AbstractValue {
  const type = typeWritten(node.field("type"), activation) ?? expected;
  const given = argumentsIn(node.child("argument_list"), activation);
  const made = new HeapObject({ name: nameOfType(type) ?? "an object", type, creation: given });
  const original = argumentAt(given, 0);
  if (sourceTypeOf(type, activation.scope)) construct(made, given, activation);
  else if (original?.kind === "object" && nameOfType(original.origin.type) === nameOfType(type)) copy(original, made);
  const initializer = node.child("initializer_expression");
  if (initializer) initialize(made, initializer, activation);
  activation.machine.observer.created?.(made, activation.machine);
  return made;
}

/** Runs the constructors of a class of the project's. Gives what they pass to the first base that has no source. */
export function construct(
  made: HeapObject,
  given: readonly CallArgument[],
  activation: Activation,
): readonly CallArgument[] {
  const { machine, scope } = activation;
  const own = sourceTypeOf(made.origin.type, scope);
  const runsCode = machine.observer.follows?.(undefined, given, machine) !== false;
  const bodies: (() => unknown)[] = [];
  let passed = given;
  for (const layer of own ? lineageOf(own) : []) {
    const declared = runsCode ? membersNamed(layer, layer.name).filter(({ syntax }) => !syntax.has("static")) : [];
    let candidates = [...primaryConstructorOf(layer), ...declared].map((each) => ({ ...each, self: made }));
    for (let isChained = true; isChained; ) {
      const chosen = overloadFor(candidates, passed);
      const taken = passed;
      const inside = chosen && activationFor(chosen, taken, machine);
      const chain = chosen?.syntax.child("constructor_initializer") ?? chosen?.syntax.child("base_list");
      const list = (chain?.child("primary_constructor_base_type") ?? chain)?.child("argument_list");
      if (chosen?.syntax.type === "constructor_declaration") bodies.unshift(() => machine.invoke(chosen, taken));
      // The parameters of a primary constructor are in scope in all its members.
      else for (const [name, value] of inside?.variables.values ?? []) made.members.set(name, value);
      passed = inside ? argumentsIn(list, inside) : [];
      candidates = candidates.filter((each) => each !== chosen);
      isChained = chain?.children.some(({ type }) => type === "this") ?? false;
    }
  }
  for (const run of bodies) run();
  return passed;
}

/** A library's constructor that takes an object of its own class copies it, as that of `JsonSerializerOptions` does. */
function copy(original: HeapObject, made: HeapObject): void {
  made.assignments.push(...original.assignments);
  made.calls.push(...original.calls);
  made.items = original.items && [...original.items];
  for (const [name, value] of original.members) {
    const isPart = value.kind === "object" && value.origin.owner === original;
    if (isPart) copy(value, made.part(name));
    else made.members.set(name, value);
  }
}

function initialize(target: HeapObject, initializer: Syntax, activation: Activation): void {
  const { machine, scope } = activation;
  for (const entry of initializer.children) {
    const [left, right] = entry.type === "assignment_expression" ? entry.children : [];
    if (!left || !right) {
      const given = [{ value: machine.evaluate(entry, activation) }];
      callExternal({ name: "Add", receiver: target, typeArguments: [], arguments: given }, entry, activation);
    } else if (right.type === "initializer_expression") {
      const part = readMember(target, left.name, activation);
      if (part.kind === "object") initialize(part, right, activation);
    } else {
      assignMember(
        target,
        left.name || "[]",
        machine.evaluate(right, activation),
        scope.file.position(left),
        activation,
      );
    }
  }
}

export function createList(node: Syntax, activation: Activation): AbstractValue {
  const list = node.type.endsWith("creation_expression") ? node.child("initializer_expression") : node;
  if (!list) return unknownValue("an array");
  return listValue(
    list.children.flatMap((element) => {
      const inner = element.type === "collection_element" ? (element.children[0] ?? element) : element;
      const value = activation.machine.evaluate(inner, activation);
      if (inner.type !== "spread_element") return value;
      return (value.kind === "object" && value.items) || itemsOf(value);
    }),
  );
}

/** `new { controller = "Home" }`. */
export function createAnonymous(node: Syntax, activation: Activation): AbstractValue {
  const made = new HeapObject({ name: "an object", creation: [] });
  const { children } = node;
  for (const [index, child] of children.entries()) {
    const next = children[index + 1];
    const isName = next && activation.scope.file.skeleton.slice(child.end, next.start).includes("=");
    if (isName) made.members.set(child.name, activation.machine.evaluate(next, activation));
  }
  return made;
}

/** The copy stands for its original, so that whoever watches that sees the changes. */
export function copyWith(node: Syntax, activation: Activation): AbstractValue {
  const { machine, scope } = activation;
  const [original, ...changes] = node.children;
  const value = original ? machine.evaluate(original, activation) : unknownValue("a record");
  for (const [name, given] of changes.map(({ children }) => children)) {
    if (!name || !given || value.kind !== "object") continue;
    assignMember(value, name.name, machine.evaluate(given, activation), scope.file.position(name), activation);
  }
  return value;
}
