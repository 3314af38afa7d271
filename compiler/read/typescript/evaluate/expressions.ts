import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { excerptOf, isAccess, isAssignment, isWrapper, isWritten, nameOf, unwrapped } from "../project/syntax.js";
import { textOfFunction } from "./function-text.js";
import { keptNameOfMember, withheld } from "./kept.js";
import { constructGlobal, copyMembers, itemsOf } from "./language.js";
import { operate, operateOnOne, typeOf } from "./operators.js";
import {
  ClassValue,
  Closure,
  changes,
  External,
  Instance,
  isPrimitive,
  known,
  Native,
  notEvaluated,
  ObjectValue,
  type Scope,
  Thrown,
  Unevaluated,
  Unknown,
  type Value,
} from "./values.js";

const { SyntaxKind: Kind } = ts;

/** Each entry is called only with a node of its kind. */
const byKind: Partial<Record<ts.SyntaxKind, (node: never, scope: Scope) => Value>> = {
  [Kind.NullKeyword]: () => null,
  [Kind.TrueKeyword]: () => true,
  [Kind.FalseKeyword]: () => false,
  [Kind.NumericLiteral]: ({ text }: ts.NumericLiteral) => Number(text),
  [Kind.BigIntLiteral]: ({ text }: ts.BigIntLiteral) => BigInt(text.slice(0, -1)),
  [Kind.StringLiteral]: ({ text }: ts.StringLiteral) => text,
  [Kind.NoSubstitutionTemplateLiteral]: ({ text }: ts.NoSubstitutionTemplateLiteral) => text,
  [Kind.RegularExpressionLiteral]: literalPattern,
  [Kind.TemplateExpression]: template,
  [Kind.TaggedTemplateExpression]: rawText,
  [Kind.ArrayLiteralExpression]: ({ elements }: ts.ArrayLiteralExpression, scope) => list(elements, scope),
  [Kind.ObjectLiteralExpression]: object,
  [Kind.Identifier]: ({ text }: ts.Identifier, scope) => scope.lookup(text),
  [Kind.ThisKeyword]: (_, scope) => scope.lookup("this"),
  [Kind.SuperKeyword]: (_, scope) => scope.lookup("super"),
  [Kind.PropertyAccessExpression]: access,
  [Kind.ElementAccessExpression]: access,
  [Kind.CallExpression]: call,
  [Kind.NewExpression]: construct,
  [Kind.ArrowFunction]: (node: ts.ArrowFunction, scope) => new Closure(node, scope),
  [Kind.FunctionExpression]: (node: ts.FunctionExpression, scope) => new Closure(node, scope),
  [Kind.ClassExpression]: (node: ts.ClassExpression, scope) => scope.evaluator.declareClass(node, scope),
  [Kind.PrefixUnaryExpression]: (node: ts.PrefixUnaryExpression, scope) =>
    isWritten(node.operand) ? count(node, scope) : operateOnOne(node, scope),
  [Kind.PostfixUnaryExpression]: count,
  [Kind.VoidExpression]: ({ expression }: ts.VoidExpression, scope) => void known(scope.evaluate(expression)),
  [Kind.TypeOfExpression]: ({ expression }: ts.TypeOfExpression, scope) => typeOf(scope.evaluate(expression)),
  [Kind.BinaryExpression]: binary,
  [Kind.ConditionalExpression]: ({ condition, whenTrue, whenFalse }: ts.ConditionalExpression, scope) =>
    scope.evaluate(known(scope.evaluate(condition)) ? whenTrue : whenFalse),
};

export function evaluateExpression(node: ts.Expression, scope: Scope): Value {
  if (isWrapper(node)) return scope.evaluate(node.expression);
  const evaluate = byKind[node.kind];
  return evaluate ? evaluate(node as never, scope) : new Unevaluated(node, scope);
}

export function literalPattern(node: ts.RegularExpressionLiteral): Value {
  const end = node.text.lastIndexOf("/");
  try {
    return new RegExp(node.text.slice(1, end), node.text.slice(end + 1));
  } catch {
    return new Unknown(notEvaluated(node));
  }
}

function text(node: ts.Expression, scope: Scope): string {
  const value = known(scope.evaluate(node));
  if (value instanceof Closure) return textOfFunction(value);
  const prints = isPrimitive(value) || value instanceof RegExp || (Array.isArray(value) && value.every(isPrimitive));
  return String(prints ? value : known(new Unevaluated(node, scope)));
}

function template({ head, templateSpans }: ts.TemplateExpression, scope: Scope): string {
  return head.text + templateSpans.map(({ expression, literal }) => text(expression, scope) + literal.text).join("");
}

function rawText(node: ts.TaggedTemplateExpression, scope: Scope): Value {
  const { tag, template } = node;
  if (tag.getText() !== "String.raw") return new Unevaluated(node, scope);
  if (!ts.isTemplateExpression(template)) return template.rawText;
  const spans = template.templateSpans.map(({ expression, literal }) => text(expression, scope) + literal.rawText);
  return template.head.rawText + spans.join("");
}

function list(elements: readonly ts.Expression[], scope: Scope): Value[] {
  return elements.flatMap((element) =>
    ts.isSpreadElement(element) ? itemsOf(scope.evaluate(element.expression)) : [scope.evaluate(element)],
  );
}

export function keyOf(name: ts.PropertyName, scope: Scope): string {
  return ts.isComputedPropertyName(name) ? text(name.expression, scope) : name.text;
}

function object({ properties }: ts.ObjectLiteralExpression, scope: Scope): ObjectValue {
  const result = new ObjectValue();
  for (const property of properties) {
    if (ts.isSpreadAssignment(property)) {
      copyMembers(result, scope.evaluate(property.expression));
    } else result.set(keyOf(property.name, scope), propertyValue(property, result, scope));
  }
  return result;
}

function propertyValue(property: ts.ObjectLiteralElementLike, owner: ObjectValue, scope: Scope): Value {
  if (ts.isShorthandPropertyAssignment(property)) return scope.evaluate(property.name);
  const node = ts.isPropertyAssignment(property) ? property.initializer : property;
  const isMethod = ts.isMethodDeclaration(node) || ts.isFunctionExpression(node);
  if (isMethod) return new Closure(node, scope.inner().declare("this", owner));
  if (ts.isPropertyAssignment(property)) {
    return withheld(scope.evaluate(property.initializer), keptNameOfMember(property, scope.evaluator.project.kept));
  }
  return new Unknown(serverOnly("not-carried", { what: `the accessor ${nameOf(property)}` }));
}

function accessedName(node: ts.AccessExpression, scope: Scope): string {
  return ts.isPropertyAccessExpression(node) ? node.name.text : text(node.argumentExpression, scope);
}

/** Where `object` is null or undefined: the end of an optional chain, or else the error that the server would throw. */
function absent(node: ts.Node): Value {
  return ts.isOptionalChain(node) ? undefined : new Thrown(notEvaluated(node));
}

function access(node: ts.AccessExpression, scope: Scope): Value {
  const owner = scope.evaluate(node.expression);
  if (owner === null || owner === undefined) return absent(node);
  return scope.evaluator.member(owner, accessedName(node, scope));
}

function call(node: ts.CallExpression, scope: Scope): Value {
  const callee = scope.evaluate(node.expression);
  if (callee === null || callee === undefined) return absent(node);
  const args = list(node.arguments, scope);
  // `super(...)` is part of its constructor, and shares its fate.
  const isSuper = node.expression.kind === Kind.SuperKeyword && callee instanceof Native;
  return isSuper ? callee.run(args, scope.evaluator) : scope.evaluator.call(callee, args);
}

function construct(node: ts.NewExpression, scope: Scope): Value {
  const callee = scope.evaluate(node.expression);
  const args = list(node.arguments ?? [], scope);
  if (callee instanceof Native) return constructGlobal(callee, args);
  if (callee instanceof External) return scope.evaluator.call(callee, args);
  if (!(callee instanceof ClassValue)) return new Unevaluated(node, scope);
  const instance = new Instance();
  callee.initialise(instance, args);
  if (args.length === 0) instance.blankOf = callee;
  return instance;
}

function binary(node: ts.BinaryExpression, scope: Scope): Value {
  const operator = ts.tokenToString(node.operatorToken.kind) ?? "";
  if (!isAssignment(node)) return operate(node, operator, scope);
  const value = operator === "=" ? scope.evaluate(node.right) : operate(node, operator.slice(0, -1), scope);
  if (!(value instanceof Thrown)) assign(unwrapped(node.left), value, scope);
  return value;
}

function count(node: ts.PrefixUnaryExpression | ts.PostfixUnaryExpression, scope: Scope): Value {
  const before = known(scope.evaluate(node.operand));
  if (typeof before !== "number") return new Unevaluated(node, scope);
  const after = before + (node.operator === Kind.PlusPlusToken ? 1 : -1);
  assign(unwrapped(node.operand), after, scope);
  return ts.isPrefixUnaryExpression(node) ? after : before;
}

function assign(target: ts.Expression, value: Value, scope: Scope): void {
  const object = isAccess(target) && known(scope.evaluate(target.expression));
  const owner = ts.isIdentifier(target) && scope.ownerOf(target.text);
  if (isAccess(target) && object instanceof ObjectValue) object.set(accessedName(target, scope), value);
  else if (owner && !owner.isModule && !owner.isFrozen) owner.declare(target.text, value);
  else changes(excerptOf(target));
}
