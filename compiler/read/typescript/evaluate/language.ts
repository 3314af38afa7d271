/** The part of JavaScript's standard library that constants are built from. */

import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { words } from "../words.js";
import { textOfFunction } from "./function-text.js";
import { jsonOf } from "./json.js";
import {
  Closure,
  changes,
  type Evaluator,
  isPrimitive,
  known,
  Namespace,
  Native,
  ObjectValue,
  Unknown,
  undecided,
  type Value,
} from "./values.js";

type Host = (...args: never[]) => unknown;

const textMethods = words(
  "at charAt concat endsWith includes indexOf replace replaceAll slice split startsWith substring toFixed " +
    "toLowerCase toString toUpperCase trim trimEnd trimStart",
);
/** These move items about without looking at them, so the items need not be known. */
const movingMethods = words("at concat flat flatMap forEach map pop push reverse shift slice toReversed unshift");
const lookingMethods = words("every filter find findIndex includes indexOf join reduce some sort toSorted");

export const changingMethods = words("add clear delete fill pop push reverse set shift sort splice unshift");
const longestRange = 10_000;

function beyond(code: string): never {
  return undecided(serverOnly("not-evaluated", { code }));
}

/** Whether the host's own functions may be given the value. */
function isPlain(value: Value): boolean {
  return isPrimitive(known(value)) || value instanceof RegExp || (Array.isArray(value) && value.every(isPlain));
}

function callHost(name: string, host: Host, receiver: unknown, args: readonly unknown[]): Value {
  try {
    return Reflect.apply(host, receiver, args);
  } catch (error) {
    // The host refuses what the server's would: an invalid pattern, an argument out of range.
    if (error instanceof Error) return beyond(`${name}(…)`);
    throw error;
  }
}

function plainFunction(name: string, host: Host, receiver?: unknown): Native {
  return new Native(name, (args) =>
    args.every(isPlain) ? callHost(name, host, receiver, args) : beyond(`${name}(…)`),
  );
}

function listMethod(list: Value[], name: string): Native {
  const host = Reflect.get(list, name) as Host;
  const moves = movingMethods.has(name);
  return new Native(name, (args, evaluator) => {
    const [first, ...rest] = args;
    if (Object.isFrozen(list) && changingMethods.has(name)) return changes("a shared list");
    if (name === "push" || name === "unshift") return callHost(name, host, list, args);
    if (first instanceof Closure || first instanceof Native) {
      const callback = (...items: Value[]): Value => known(evaluator.call(first, items));
      return callHost(name, host, list, [callback, ...rest]);
    }
    if (!moves && !isPlain(list)) return beyond(`${name}(…)`);
    return callHost(name, host, list, args.map(known));
  });
}

/** A member of a string, number, list or pattern; undefined if the language gives it one that is not offered here. */
export function builtInMember(object: NonNullable<Value>, name: string): { readonly value: Value } | undefined {
  const member: unknown = Reflect.get(Object(object), name);
  if (typeof member !== "function") return { value: member as Value };
  if (object instanceof RegExp && name === "test" && !remembers(object)) {
    return { value: plainFunction(name, object.test, object) };
  }
  if (Array.isArray(object)) {
    return movingMethods.has(name) || lookingMethods.has(name) ? { value: listMethod(object, name) } : undefined;
  }
  return isPrimitive(object) && textMethods.has(name)
    ? { value: plainFunction(name, member as Host, object) }
    : undefined;
}

/** Whether `test` and `exec` start where the pattern's last match ended. */
export function remembers(pattern: RegExp): boolean {
  return pattern.global || pattern.sticky;
}

export function entriesOf(value: Value): [string, Value][] {
  if (known(value) instanceof Namespace) return beyond("The list of a module's exports");
  if (value instanceof ObjectValue) return value.entries();
  return Array.isArray(value) || typeof value === "string" ? Object.entries(value) : [];
}

export function itemsOf(value: Value): Value[] {
  if (typeof value === "string") return [...value];
  return Array.isArray(known(value)) ? [...(value as Value[])] : beyond("A list");
}

/** A method that is inherited or copied has its new owner for `this`. */
export function ownedBy(owner: Value, member: Value): Value {
  const isMethod = member instanceof Closure && !ts.isArrowFunction(member.node) && member.scope.variables.has("this");
  return isMethod ? new Closure(member.node, member.scope.inner().declare("this", owner)) : member;
}

export function copyMembers(target: ObjectValue, source: Value): void {
  for (const [name, value] of entriesOf(source)) target.set(name, ownedBy(target, value));
}

function assign([target, ...sources]: readonly Value[]): Value {
  if (!(target instanceof ObjectValue)) return beyond("Object.assign(…)");
  for (const source of sources) copyMembers(target, source);
  return target;
}

function listFrom([source, convert]: readonly Value[], evaluator: Evaluator): Value {
  const length = source instanceof ObjectValue && source.get("length");
  const items = typeof length === "number" && length <= longestRange ? Array.from<Value>({ length }) : itemsOf(source);
  return convert ? items.map((item, index) => known(evaluator.call(convert, [item, index]))) : items;
}

const functions: Readonly<Record<string, (args: readonly Value[], evaluator: Evaluator) => Value>> = {
  Boolean: ([value]) => Boolean(known(value)),
  String: (args, evaluator) =>
    args[0] instanceof Closure ? textOfFunction(args[0]) : plainFunction("String", String).run(args, evaluator),
  "Array.isArray": ([value]) => Array.isArray(known(value)),
  "Array.from": listFrom,
  "JSON.stringify": ([value, ...rest]) =>
    (rest.length === 0 && JSON.stringify(jsonOf(value))) || beyond("JSON.stringify(…)"),
  "Object.assign": assign,
  "Object.entries": ([value]) => entriesOf(value),
  "Object.freeze": ([value]) => value,
  "Object.fromEntries": ([entries]) =>
    new ObjectValue(itemsOf(entries).map((entry) => [String(known(itemsOf(entry)[0])), itemsOf(entry)[1]])),
  "Object.keys": ([value]) => entriesOf(value).map(([name]) => name),
  "Object.values": ([value]) => entriesOf(value).map(([, member]) => member),
  // Metadata of the project's own never reaches a verdict.
  "Reflect.defineMetadata": () => undefined,
};

const plainGlobals = words("Infinity Math NaN Number RegExp String isNaN parseFloat parseInt undefined");
const otherGlobals = words("Array Date JSON Object Reflect");

/** A global that may be named, as by `@Type`, and have members, but is not called here. */
function placeholder(name: string): Native {
  return new Native(name, () => beyond(`${name}(…)`));
}

/** A global by its dotted name, such as `Number.MAX_SAFE_INTEGER`. */
export function globalValue(name: string): Value {
  const run = Object.hasOwn(functions, name) && functions[name];
  if (run) return new Native(name, run);
  const [root = "", ...path] = name.split(".");
  if (otherGlobals.has(root)) return placeholder(name);
  if (!plainGlobals.has(root) || name === "Math.random") return new Unknown(serverOnly("server-environment", { name }));
  const host = path.reduce<unknown>((object, key) => Reflect.get(Object(object), key), Reflect.get(globalThis, root));
  if (typeof host === "function") return plainFunction(name, host as Host);
  return typeof host === "object" ? placeholder(name) : (host as Value);
}

export function isGlobal({ name }: Native): boolean {
  return !name.startsWith("Reflect") && globalValue(name) instanceof Native;
}

export function patternOf(args: readonly Value[]): Value {
  return args.every(isPlain) ? callHost("RegExp", RegExp, undefined, args) : beyond("RegExp(…)");
}

/** A date is a constant only if it is the same instant in every time zone. */
export function constructGlobal({ name }: Native, args: readonly Value[]): Value {
  if (name === "RegExp") return patternOf(args);
  const [time] = args;
  const isInstant = typeof time === "number" || (typeof time === "string" && /^[\d-]+$|T.*(Z|[+-][\d:]+)$/.test(time));
  return name === "Date" && args.length === 1 && isInstant ? new Date(time) : beyond(`new ${name}(…)`);
}
