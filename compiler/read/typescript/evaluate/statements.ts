import { ts } from "ts-morph";
import { keptBecauseOf } from "../../kept-names.js";
import { isAssignment, isTypeSyntax } from "../project/syntax.js";
import { keyOf } from "./expressions.js";
import { frozen } from "./frozen.js";
import { keptNameOf, withheld } from "./kept.js";
import { entriesOf, itemsOf } from "./language.js";
import { isSame } from "./operators.js";
import { bind } from "./patterns.js";
import {
  Closure,
  External,
  known,
  Namespace,
  notEvaluated,
  ObjectValue,
  type Scope,
  settled,
  Thrown,
  Undecided,
  Unknown,
  type Value,
} from "./values.js";

/** How a statement ends, if not by running on to the next. */
type Jump = { readonly returns: Value } | "break" | "continue" | undefined;

const { SyntaxKind: Kind } = ts;

/** Each entry is called only with a node of its kind. */
const byKind: Partial<Record<ts.SyntaxKind, (node: never, scope: Scope) => Jump>> = {
  [Kind.EmptyStatement]: () => undefined,
  [Kind.FunctionDeclaration]: () => undefined,
  [Kind.Block]: (node: ts.Block, scope) => runBlock(node, scope.inner()),
  [Kind.VariableStatement]: ({ declarationList }: ts.VariableStatement, scope) => variables(declarationList, scope),
  [Kind.ExpressionStatement]: ({ expression }: ts.ExpressionStatement, scope) => effect(expression, scope),
  [Kind.ClassDeclaration]: (node: ts.ClassDeclaration, scope) =>
    void scope.declare(node.name?.text ?? "", scope.evaluator.declareClass(node, scope)),
  [Kind.EnumDeclaration]: (node: ts.EnumDeclaration, scope) => void scope.declare(node.name.text, enumOf(node, scope)),
  [Kind.ModuleDeclaration]: (node: ts.ModuleDeclaration, scope) =>
    void scope.declare(node.name.text, namespaceOf(node, scope)),
  [Kind.IfStatement]: branch,
  [Kind.SwitchStatement]: choose,
  [Kind.ForOfStatement]: (node: ts.ForOfStatement, scope) =>
    loop(node, turnsOver(itemsOf(scope.evaluate(node.expression)), node, scope)),
  [Kind.ForInStatement]: (node: ts.ForInStatement, scope) =>
    loop(
      node,
      turnsOver(
        entriesOf(scope.evaluate(node.expression)).map(([name]) => name),
        node,
        scope,
      ),
    ),
  [Kind.ForStatement]: (node: ts.ForStatement, scope) => loop(node, countedTurns(node, scope)),
  [Kind.BreakStatement]: (node: ts.BreakStatement) => (node.label ? unsupported(node) : "break"),
  [Kind.ContinueStatement]: (node: ts.ContinueStatement) => (node.label ? unsupported(node) : "continue"),
  [Kind.ReturnStatement]: ({ expression }: ts.ReturnStatement, scope) => ({
    returns: expression && scope.evaluate(expression),
  }),
};

export function runBlock({ statements }: ts.Block | ts.ModuleBlock, scope: Scope): Jump {
  return runStatements(statements, scope);
}

function runStatements(statements: readonly ts.Statement[], scope: Scope): Jump {
  for (const node of statements) {
    if (ts.isFunctionDeclaration(node) && node.name && node.body) {
      scope.declare(node.name.text, new Closure(node, scope));
    }
  }
  for (const statement of statements) {
    const jump = isTypeSyntax(statement) ? undefined : runStatement(statement, scope);
    if (jump) return jump;
  }
  return undefined;
}

function runStatement(node: ts.Statement, scope: Scope): Jump {
  scope.evaluator.spend(node);
  return (byKind[node.kind] ?? unsupported)(node as never, scope);
}

function unsupported(node: ts.Node): never {
  throw new Undecided(new (ts.isThrowStatement(node) ? Thrown : Unknown)(notEvaluated(node)));
}

function variables({ declarations }: ts.VariableDeclarationList, scope: Scope): undefined {
  for (const declaration of declarations) {
    const { name, initializer } = declaration;
    const value = initializer && scope.evaluate(initializer);
    const keptName = keptNameOf(declaration, scope.evaluator.project.kept);
    bind(name, value instanceof Thrown ? known(value) : withheld(value, keptName), scope);
  }
}

/** A statement is there for its effect, so one that is not understood leaves all that follows in doubt. */
function effect(expression: ts.Expression, scope: Scope): undefined {
  const value = scope.evaluator.evaluateOrThrow(expression, scope);
  const isStored = ts.isBinaryExpression(expression) && isAssignment(expression) && !(value instanceof Thrown);
  if (!isStored && !(value instanceof External && value.harmless)) known(value);
}

function branch({ expression, thenStatement, elseStatement }: ts.IfStatement, scope: Scope): Jump {
  const run = (statement: ts.Statement | undefined): Jump => statement && runStatement(statement, scope);
  const condition = scope.evaluate(expression);
  if (condition instanceof Unknown && elseStatement) {
    // Which way it goes does not matter if both ways throw.
    const throws = [thenStatement, elseStatement].every((each) => settled(() => run(each)) instanceof Thrown);
    if (throws) throw new Undecided(new Thrown(condition.why));
  }
  return run(known(condition) ? thenStatement : elseStatement);
}

function choose({ expression, caseBlock: { clauses } }: ts.SwitchStatement, scope: Scope): Jump {
  const value = known(scope.evaluate(expression));
  const match = clauses.findIndex(
    (each) => ts.isCaseClause(each) && isSame(known(scope.evaluate(each.expression)), value),
  );
  const start = match >= 0 ? match : clauses.findIndex(ts.isDefaultClause);
  const statements = start < 0 ? [] : clauses.slice(start).flatMap((clause) => clause.statements);
  const jump = runStatements(statements, scope.inner());
  return jump === "break" ? undefined : jump;
}

function loop({ statement }: ts.IterationStatement, turns: Iterable<Scope>): Jump {
  for (const turn of turns) {
    const jump = runStatement(statement, turn);
    if (jump === "break") break;
    if (jump && jump !== "continue") return jump;
  }
  return undefined;
}

function* turnsOver(items: readonly Value[], node: ts.ForInOrOfStatement, scope: Scope): Iterable<Scope> {
  const name = variablesOfLoop(node).declarations[0]?.name ?? unsupported(node);
  for (const item of items) {
    const turn = scope.inner();
    bind(name, item, turn);
    yield turn;
  }
}

/** Each turn has its own copy of the variables, for functions to capture. */
function* countedTurns(node: ts.ForStatement, scope: Scope): Iterable<Scope> {
  let turn = scope.inner();
  variables(variablesOfLoop(node), turn);
  while (!node.condition || known(turn.evaluate(node.condition))) {
    yield turn;
    turn = [...turn.variables].reduce((next, [name, value]) => next.declare(name, value), scope.inner());
    if (node.incrementor) effect(node.incrementor, turn);
  }
}

/** A `var`, or a variable from outside, would outlive the loop. */
function variablesOfLoop(node: ts.ForStatement | ts.ForInOrOfStatement): ts.VariableDeclarationList {
  const { initializer: list } = node;
  return list && ts.isVariableDeclarationList(list) && list.flags & ts.NodeFlags.BlockScoped ? list : unsupported(node);
}

/** The object that TypeScript makes of an enum: numbers also lead back to their names. */
export function enumOf(node: ts.EnumDeclaration, outer: Scope): ObjectValue {
  const result = new ObjectValue();
  const scope = outer.inner().declare(node.name.text, result);
  let next = 0;
  for (const member of node.members) {
    const name = keyOf(member.name, scope);
    // The output has an enum whole or not at all.
    const keptName = keptNameOf(member, scope.evaluator.project.kept);
    if (keptName !== undefined) throw new Undecided(new Unknown(keptBecauseOf(keptName)));
    const value = member.initializer ? known(scope.evaluate(member.initializer)) : next;
    if (typeof value !== "string" && !Number.isFinite(value)) return unsupported(member);
    scope.declare(name, value);
    result.set(name, value);
    if (typeof value !== "number") continue;
    result.set(String(value), name);
    next = value + 1;
  }
  return result;
}

export function namespaceOf(node: ts.ModuleDeclaration, outer: Scope): Namespace {
  if (!node.body || !ts.isModuleBlock(node.body)) return unsupported(node);
  const scope = outer.inner();
  runBlock(node.body, scope);
  frozen(scope);
  return new Namespace((name) =>
    scope.ownerOf(name) === scope ? scope.lookup(name) : new Unknown(notEvaluated(node)),
  );
}
