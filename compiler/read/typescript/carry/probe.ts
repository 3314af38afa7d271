/** Finds out what a function reads of the objects that it is given, from its syntax alone. */
import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { isChanged } from "../evaluate/changes.js";
import { frozen } from "../evaluate/frozen.js";
import { bind, bindParameters } from "../evaluate/patterns.js";
import { Closure, isPrimitive, ObjectValue, type Scope, Unknown, type Value } from "../evaluate/values.js";
import { isName } from "../project/free-names.js";
import { isAccess, isTypeSyntax, withWrappers } from "../project/syntax.js";

/** Stands for whatever a body may hold. */
export const anyValue = new Unknown(serverOnly("not-evaluated", { code: "A value of the body" }));

/** An argument that notes how it is used. A member that it was not given may be anything. */
export class Probe extends ObjectValue {
  readonly reads = new Set<string>();
  /** Whether it goes where it cannot be followed, so that any member may be read. */
  escapes = false;
  isMentioned = false;
  /** The members that are changed, or something inside which is. Undefined stands for any. */
  readonly writes = new Set<string | undefined>();

  override get(name: string): Value {
    this.reads.add(name);
    return this.has(name) ? super.get(name) : anyValue;
  }

  override set(name: string): void {
    this.writes.add(name);
  }

  override entries(): [string, Value][] {
    this.escape();
    return super.entries();
  }

  escape(): void {
    this.escapes = true;
    for (const member of this.members.values()) if (member instanceof Probe) member.escape();
  }

  mayRead(name: string): boolean {
    return this.escapes || this.reads.has(name);
  }

  mayWrite(name: string): boolean {
    return this.writes.has(name) || this.writes.has(undefined);
  }

  get isChanged(): boolean {
    return this.writes.size > 0;
  }

  get isUsed(): boolean {
    return this.isMentioned || this.escapes || this.reads.size > 0;
  }
}

/** Follows the probes among the arguments through the function, and through those that it hands them to. */
export function trace(code: Value, args: readonly Value[], callers: readonly ts.Node[] = []): void {
  if (
    !(code instanceof Closure) ||
    callers.includes(code.node) ||
    code.node.parameters.some((each) => each.dotDotDotToken)
  ) {
    for (const argument of args) if (argument instanceof Probe) argument.escape();
    return;
  }
  // Constants are evaluated on the way, which must leave what the function captures as it is.
  const scope = (callers.length === 0 ? frozen(code.scope) : code.scope).inner();
  bindParameters(code.node, args, scope);
  if (code.node.body) visit(code.node.body, scope, [...callers, code.node]);
}

function visit(node: ts.Node, outer: Scope, callers: readonly ts.Node[]): void {
  if (isTypeSyntax(node)) return;
  const opensScope =
    ts.isFunctionLike(node) || ts.isBlock(node) || ts.isIterationStatement(node, false) || ts.isCatchClause(node);
  const scope = opensScope ? outer.inner() : outer;
  if (ts.isParameter(node)) bind(node.name, anyValue, scope);
  if (ts.isVariableDeclaration(node)) {
    bind(node.name, isConstant(node) ? scope.evaluate(node.initializer) : anyValue, scope);
  }
  const value = isName(node) || isAccess(node) ? scope.evaluate(node) : undefined;
  if (value instanceof Probe) noteUse(value, withWrappers(node), scope, callers);
  ts.forEachChild(node, (child) => visit(child, scope, callers));
}

function isConstant(node: ts.Node): node is ts.VariableDeclaration & { readonly initializer: ts.Expression } {
  return (
    ts.isVariableDeclaration(node) && node.initializer !== undefined && (node.parent.flags & ts.NodeFlags.Const) !== 0
  );
}

function noteUse(probe: Probe, node: ts.Node, scope: Scope, callers: readonly ts.Node[]): void {
  const { parent } = node;
  probe.isMentioned = true;
  if (isChanged(node)) probe.writes.add(keyAfter(node, scope));
  if (ts.isCallExpression(parent) && !parent.arguments.some(ts.isSpreadElement)) {
    trace(
      scope.evaluate(parent.expression),
      parent.arguments.map((argument) => scope.evaluate(argument)),
      callers,
    );
  } else if (!isFollowed(node, scope)) probe.escape();
}

function keyAfter({ parent }: ts.Node, scope: Scope): string | undefined {
  if (ts.isPropertyAccessExpression(parent)) return parent.name.text;
  const key = ts.isElementAccessExpression(parent) ? scope.evaluate(parent.argumentExpression) : anyValue;
  return isPrimitive(key) ? String(key) : undefined;
}

/** Whether the use is one that evaluation notes by itself, or that looks at no member. */
function isFollowed(node: ts.Node, scope: Scope): boolean {
  const { parent } = node;
  if (ts.isElementAccessExpression(parent)) return isPrimitive(scope.evaluate(parent.argumentExpression));
  if (ts.isPropertyAccessExpression(parent)) return !(parent.name.text in Object.prototype);
  if (ts.isBinaryExpression(parent)) {
    const operator = parent.operatorToken.getText();
    return /^[=!]==?$/.test(operator) || (operator === "&&" && parent.left === node);
  }
  if (ts.isConditionalExpression(parent)) return parent.condition === node;
  return [isConstant, ts.isPrefixUnaryExpression, ts.isTypeOfExpression, ts.isIfStatement].some((is) => is(parent));
}
