import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import { reaches } from "../evaluate/reach.js";
import {
  ClassValue,
  type Evaluator,
  External,
  isUntraced,
  known,
  Namespace,
  Native,
  ObjectValue,
  type Scope,
  settled,
  Unfinished,
  Unknown,
  undecided,
  type Value,
} from "../evaluate/values.js";
import { decoratorsOf, excerptOf, positionOf, unwrapped } from "../project/syntax.js";
import { words } from "../words.js";
import { LibraryFunction, type Registration, Target, type Written } from "./registration.js";

const definingFunctions = words("Object.defineProperty Object.defineProperties Reflect.defineProperty Reflect.set");

/** What the decorators of a class, a member or a parameter register, in the order of their application: last first. */
export function registrationsOn(
  node: ts.Node,
  className: string,
  property: string | undefined,
  scope: Scope,
): Registration[] {
  return decoratorsOf(node)
    .toReversed()
    .flatMap(({ expression }) => {
      const target = new Target(className, writtenAs(expression), ts.isClassLike(node));
      const outcome = settled(() => applyDecorator(scope.evaluate(expression), [target, property], scope.evaluator));
      const why = outcome instanceof Unknown ? outcome.why : replacement(outcome, target, property);
      if (why) target.register(property, { kind: "opaque", why });
      return target.registrations;
    });
}

/** A decorator may give a class or a descriptor in the place of its own, or put a value on the prototype. */
function replacement(result: Value, target: Target, property: string | undefined): Explanation | undefined {
  const isReplaced =
    property === undefined
      ? result instanceof ClassValue
      : target.has(property) || (result instanceof ObjectValue && !(result instanceof Target));
  return isReplaced ? serverOnly("redefining-decorator") : undefined;
}

export function writtenAs(expression: ts.Expression, whole: ts.Node = expression): Written {
  const node = unwrapped(expression);
  if (ts.isCallExpression(node)) return writtenAs(node.expression, whole);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  return { name: ts.isIdentifier(name) ? name.text : excerptOf(name), source: positionOf(name), node: whole };
}

/** Gives what the decorator returns. Throws `Undecided` for one that is not understood, unless it is harmless. */
export function applyDecorator(decorator: Value, args: readonly Value[], evaluator: Evaluator): Value {
  const outcome = decorator instanceof Unknown ? decorator : evaluator.call(decorator, args);
  if (outcome instanceof External && outcome.harmless) return undefined;
  if (!(outcome instanceof Unfinished) || reaches(outcome, mayValidate)) return known(outcome);
  const [, property] = args;
  const mayRedefine = property !== undefined && reaches(outcome, definesProperties);
  return mayRedefine ? undecided(serverOnly("redefining-decorator")) : undefined;
}

/** A validation library, what may be a decorator of a package that is not known, or code that cannot be read. */
function mayValidate(value: Value): boolean {
  if (value instanceof External) return !value.harmless && looksLikeDecorator(value);
  if (isUntraced(value)) return value.why.code !== "server-environment";
  return value instanceof LibraryFunction || value instanceof Namespace;
}

/** Decorators are capitalised, as the functions of utility packages are not. */
function looksLikeDecorator({ path: [name = ""], specifier }: External): boolean {
  return /^[A-Z][a-z]/.test(name) || /valid|transform/.test(specifier);
}

function definesProperties(value: Value): boolean {
  return value instanceof Native && definingFunctions.has(value.name);
}
