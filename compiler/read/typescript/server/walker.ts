/**
 * Start-up code and handlers wait, branch on the environment and call services, and the evaluator stops at each of
 * these. A walk goes on: it takes both ways of a branch that is not known, and follows a few values through the code.
 */
import { ts } from "ts-morph";
import { anyValue } from "../carry/probe.js";
import { itemsOf } from "../evaluate/language.js";
import { bind, bindParameters } from "../evaluate/patterns.js";
import { Closure, isPrimitive, ObjectValue, type Scope, settled, Unknown, type Value } from "../evaluate/values.js";
import { isAccess, isAssignment, isWrapper, unwrapped } from "../project/syntax.js";

/** A value that a walk follows. To the evaluator it is unknown. */
export class Followed extends Unknown {
  constructor() {
    super(anyValue.why);
  }
}

export interface Call {
  readonly node: ts.CallExpression;
  readonly scope: Scope;
  readonly callee: Value;
  /** The object and the name of a method. */
  readonly receiver: Value;
  readonly method: string | undefined;
  readonly args: readonly Value[];
}

const deepestCall = 6;

/** Far above what real code needs. Loops and calls within each other would take exponential time. */
const mostStatements = 100_000;

export abstract class Walker {
  /** How many conditions that are not known lie around the present place. */
  protected conditions = 0;
  readonly #callers: ts.Node[] = [];
  #statements = 0;

  /** Gives the result of a call that has a meaning for this walk. */
  protected abstract called(call: Call): Unknown | undefined;

  /** Whether a function of the project is walked through. Any other is only evaluated. */
  protected enters(_callee: Closure, { args }: Call): boolean {
    return args.some(holdsFollowed);
  }

  /** A member of a followed value is assigned to, or deleted. Its name is undefined if it is not known. */
  protected written(_owner: Followed, _name: string | undefined, _value: Value): void {}

  /** Gives what the function returns; of several values, a followed one. */
  call({ node, scope: outer }: Closure, args: readonly Value[]): Value {
    if (
      !node.body ||
      this.#callers.includes(node) ||
      this.#callers.length > deepestCall ||
      this.#statements++ > mostStatements
    )
      return anyValue;
    const scope = outer.inner();
    const { conditions } = this;
    this.#callers.push(node);
    settled(() => bindParameters(node, args, scope));
    const results: Value[] = [];
    if (ts.isBlock(node.body)) this.statements(node.body.statements, scope, results);
    else results.push(this.expression(node.body, scope));
    this.#callers.pop();
    this.conditions = conditions;
    return results.findLast(holdsFollowed) ?? (results.length > 1 ? anyValue : results[0]);
  }

  /** Tells whether they end the function. */
  statements(statements: readonly ts.Statement[], scope: Scope, results: Value[] = []): boolean {
    for (const node of statements.filter(ts.isFunctionDeclaration)) {
      if (node.name && node.body) scope.declare(node.name.text, new Closure(node, scope));
    }
    return statements.some((statement) => this.#statement(statement, scope, results));
  }

  #statement(node: ts.Statement, scope: Scope, results: Value[]): boolean {
    if (this.#statements++ > mostStatements) return true;
    if (ts.isBlock(node)) return this.statements(node.statements, scope.inner(), results);
    if (ts.isIfStatement(node)) return this.#branch(node, scope, results);
    if (ts.isReturnStatement(node)) results.push(node.expression && this.expression(node.expression, scope));
    else if (ts.isExpressionStatement(node) || ts.isExportAssignment(node)) this.expression(node.expression, scope);
    else if (ts.isVariableStatement(node)) this.#variables(node.declarationList, scope);
    else if (ts.isTryStatement(node)) return this.#statement(node.tryBlock, scope, results);
    else if (ts.isSwitchStatement(node)) {
      this.#perhaps(
        node.caseBlock.clauses.map(({ statements }) => statements),
        scope,
        results,
      );
    } else if (ts.isIterationStatement(node, false)) this.#loop(node, scope.inner(), results);
    return ts.isReturnStatement(node) || ts.isThrowStatement(node);
  }

  #variables({ declarations }: ts.VariableDeclarationList, scope: Scope): void {
    for (const { name, initializer } of declarations) {
      const value = initializer && this.expression(initializer, scope);
      settled(() => bind(name, value, scope));
    }
  }

  #branch({ expression, thenStatement, elseStatement }: ts.IfStatement, scope: Scope, results: Value[]): boolean {
    const condition = this.expression(expression, scope);
    const otherwise = elseStatement ? [elseStatement] : [];
    if (!(condition instanceof Unknown))
      return this.statements(condition ? [thenStatement] : otherwise, scope, results);
    this.#perhaps([[thenStatement], otherwise], scope, results);
    return false;
  }

  #loop(node: ts.IterationStatement, scope: Scope, results: Value[]): void {
    const { initializer } = node as Partial<ts.ForStatement>;
    const variables = initializer && ts.isVariableDeclarationList(initializer) ? initializer.declarations : [];
    const items = ts.isForOfStatement(node) ? this.expression(node.expression, scope) : undefined;
    for (const item of Array.isArray(items) ? [...items] : [anyValue]) {
      for (const { name } of variables) settled(() => bind(name, item, scope));
      if (Array.isArray(items)) this.#statement(node.statement, scope, results);
      else this.#perhaps([[node.statement]], scope, results);
    }
  }

  #perhaps(ways: readonly (readonly ts.Statement[])[], scope: Scope, results: Value[]): void {
    const returns = results.length;
    this.conditions++;
    for (const statements of ways) this.statements(statements, scope.inner(), results);
    // What follows a `return` that may be taken is under its condition too.
    if (results.length === returns) this.conditions--;
  }

  protected expression(node: ts.Expression, scope: Scope): Value {
    if (isWrapper(node) || ts.isAwaitExpression(node) || ts.isVoidExpression(node)) {
      return this.expression(node.expression, scope);
    }
    if (ts.isCallExpression(node)) return this.#called(node, scope);
    if (ts.isDeleteExpression(node)) return this.#assign(unwrapped(node.expression), undefined, scope);
    if (ts.isBinaryExpression(node) && isAssignment(node)) {
      const isPlain = node.operatorToken.kind === ts.SyntaxKind.EqualsToken;
      return this.#assign(unwrapped(node.left), isPlain ? this.expression(node.right, scope) : anyValue, scope);
    }
    if (ts.isBinaryExpression(node) && node.operatorToken.kind === ts.SyntaxKind.AmpersandAmpersandToken) {
      const left = this.expression(node.left, scope);
      if (!(left instanceof Unknown)) return left && this.expression(node.right, scope);
      this.conditions++;
      this.expression(node.right, scope);
      this.conditions--;
      return anyValue;
    }
    // As in `(await validate(order)).length > 0`, a call may lie inside.
    const inner = ts.isBinaryExpression(node) ? node.left : isAccess(node) && node.expression;
    if (inner && ts.isAwaitExpression(leftmostOf(inner))) this.expression(inner, scope);
    return scope.evaluate(node);
  }

  protected list(nodes: readonly ts.Expression[], scope: Scope): Value[] {
    return nodes.flatMap((node) => {
      if (!ts.isSpreadElement(node)) return [this.expression(node, scope)];
      return settled(() => itemsOf(this.expression(node.expression, scope)));
    });
  }

  #called(node: ts.CallExpression, scope: Scope): Value {
    const target = unwrapped(node.expression);
    const isMethod = ts.isPropertyAccessExpression(target);
    const receiver = isMethod ? this.expression(target.expression, scope) : undefined;
    const method = isMethod ? target.name.text : undefined;
    const callee = method ? settled(() => scope.evaluator.member(receiver, method)) : this.expression(target, scope);
    const args = this.list(node.arguments, scope);
    const call = { node, scope, callee, receiver, method, args };

    const [first] = args;
    if (receiver instanceof Followed && method === "then" && first instanceof Closure)
      return this.call(first, [receiver]);
    const result = this.called(call);
    if (result) return result;
    if (callee instanceof Closure && this.enters(callee, call)) return this.call(callee, args);
    const mayAdd = this.conditions > 0 && Array.isArray(receiver) && (method === "push" || method === "unshift");
    return scope.evaluator.call(callee, mayAdd ? [anyValue] : args);
  }

  #assign(target: ts.Expression, value: Value, scope: Scope): Value {
    const stored = this.conditions > 0 && !(value instanceof Followed) ? anyValue : value;
    if (ts.isIdentifier(target)) {
      const owner = scope.ownerOf(target.text);
      (owner.isModule || owner.isFrozen ? scope : owner).declare(target.text, stored);
    } else if (isAccess(target)) {
      const owner = this.expression(target.expression, scope);
      const name = accessedName(target, scope);
      if (owner instanceof Followed) this.written(owner, name, value);
      else if (owner instanceof ObjectValue && !owner.isFrozen && name !== undefined) owner.set(name, stored);
      else this.#writeWithin(unwrapped(target.expression), scope);
    }
    return value;
  }

  /** `order.address.id = id` changes the address of the order. */
  #writeWithin(node: ts.Expression, scope: Scope): void {
    if (!isAccess(node)) return;
    const owner = scope.evaluate(node.expression);
    if (owner instanceof Followed) this.written(owner, accessedName(node, scope), anyValue);
    else this.#writeWithin(unwrapped(node.expression), scope);
  }
}

export function accessedName(node: ts.AccessExpression, scope: Scope): string | undefined {
  const key = ts.isPropertyAccessExpression(node) ? node.name.text : scope.evaluate(node.argumentExpression);
  return isPrimitive(key) ? String(key) : undefined;
}

function leftmostOf(node: ts.Expression): ts.Expression {
  return isWrapper(node) || isAccess(node) ? leftmostOf(node.expression) : node;
}

function holdsFollowed(value: Value): boolean {
  const members = value instanceof ObjectValue ? value.entries().map(([, member]) => member) : [];
  return [value, ...members].some((each) => each instanceof Followed);
}
