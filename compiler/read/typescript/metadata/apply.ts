import { ts } from "ts-morph";
import { referencesIn } from "../evaluate/references.js";
import {
  Closure,
  type Evaluator,
  External,
  known,
  ObjectValue,
  type Scope,
  settled,
  Unevaluated,
  Unfinished,
  Unknown,
  type Value,
} from "../evaluate/values.js";
import { decoratorsOf, excerptOf, positionOf, unwrapped } from "../project/syntax.js";
import { LibraryFunction, type Registration, Target, type Written } from "./registration.js";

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
      const target = new Target(className, writtenAs(expression));
      const outcome = settled(() => applyDecorator(scope.evaluate(expression), [target, property], scope.evaluator));
      if (outcome instanceof Unknown) target.register(property, { kind: "opaque", why: outcome.why });
      return target.registrations;
    });
}

export function writtenAs(expression: ts.Expression): Written {
  const node = unwrapped(expression);
  if (ts.isCallExpression(node)) return writtenAs(node.expression);
  const name = ts.isPropertyAccessExpression(node) ? node.name : node;
  return { name: ts.isIdentifier(name) ? name.text : excerptOf(name), source: positionOf(name) };
}

/** Throws `Undecided` for a decorator that is not understood, unless it cannot bear on validation. */
export function applyDecorator(decorator: Value, args: readonly Value[], evaluator: Evaluator): undefined {
  const outcome = decorator instanceof Unknown ? decorator : evaluator.call(decorator, args);
  const isHarmless =
    outcome instanceof External ? outcome.harmless : outcome instanceof Unfinished && !mayValidate(outcome);
  if (!isHarmless) known(outcome);
}

/** Whether a value leads to a validation library, or to what may be a decorator of a package that is not known. */
function mayValidate(value: Value, seen = new Set<Value>()): boolean {
  if (seen.has(value)) return false;
  seen.add(value);
  if (value instanceof LibraryFunction) return true;
  if (value instanceof External) {
    return !value.harmless && looksLikeDecorator(value);
  }
  if (value instanceof Unknown && value.why.code === "unresolved-import") return true;
  return partsOf(value).some((part) => mayValidate(part, seen));
}

/** Decorators are capitalised, as the functions of utility packages are not. */
function looksLikeDecorator({ path: [name = ""], specifier }: External): boolean {
  return /^[A-Z][a-z]/.test(name) || /valid|transform/.test(specifier);
}

function partsOf(value: Value): readonly Value[] {
  if (value instanceof Closure || value instanceof Unevaluated) {
    return referencesIn(value.node, value.scope).map((reference) => reference.value);
  }
  if (value instanceof Unfinished) return value.ingredients;
  if (value instanceof ObjectValue) return value.entries().map(([, member]) => member);
  return Array.isArray(value) ? value : [];
}
