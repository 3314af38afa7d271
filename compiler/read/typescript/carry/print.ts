/** Prints the user's code as JavaScript: without its types, and with a gap wherever it names something outside. */
import { ts } from "ts-morph";
import type { Carried, Expression } from "../../../model/index.js";
import { isName } from "../project/free-names.js";
import { type FunctionNode, isAssertion, isTypeSyntax, parametersOf } from "../project/syntax.js";

export interface Substitutions {
  readonly expressions: ReadonlyMap<ts.Node, Expression>;
  /** What those are called in the output. A variable that would hide one of them is renamed. */
  readonly names: ReadonlySet<string>;
}

const { factory } = ts;

/** Marks a gap. It cannot occur in code, since literals are printed with it escaped. */
const mark = "\0";

export function printFunction(node: FunctionNode, name: Expression, substitutions: Substitutions): Carried {
  const printer = new Printer(substitutions);
  const parameters = parametersOf(node).map((parameter) => printer.strip(parameter));
  const body = printer.strip(node.body as ts.ConciseBody);
  const statements = ts.isBlock(body)
    ? [...body.statements]
    : [factory.createReturnStatement(withoutParentheses(body))];
  const block = factory.createBlock(statements, true);
  return printer.print(
    factory.createFunctionDeclaration([], undefined, printer.gap(name), [], parameters, undefined, block),
    node,
  );
}

export function printValue(node: ts.Node, substitutions: Substitutions): Carried {
  const printer = new Printer(substitutions);
  return printer.print(printer.strip(node), node);
}

class Printer {
  readonly #gaps: Expression[] = [];

  constructor(private readonly substitutions: Substitutions) {}

  gap(expression: Expression): ts.Identifier {
    return factory.createIdentifier(`${mark}${this.#gaps.push(expression) - 1}${mark}`);
  }

  strip<T extends ts.Node>(node: T): T {
    return (this.#replaced(node) ?? this.#spelledOut(node) ?? escaped(node) ?? this.#withoutTypes(node)) as T;
  }

  /** Comments stay behind: they were written for the server. */
  print(tree: ts.Node, origin: ts.Node): Carried {
    const printer = ts.createPrinter({ removeComments: true, newLine: ts.NewLineKind.LineFeed });
    const text = printer.printNode(ts.EmitHint.Unspecified, tree, origin.getSourceFile());
    const pieces = text.replace(/^ +/gm, (indent) => indent.slice(indent.length / 2)).split(mark);
    return {
      kind: "carried",
      parts: pieces.map((piece, index) => (index % 2 === 1 && this.#gaps[Number(piece)]) || piece),
    };
  }

  #replaced(node: ts.Node): ts.Expression | undefined {
    const expression = this.substitutions.expressions.get(node);
    if (!expression) return this.#renamed(node);
    // In a gap a number would get parentheses, since the emitter cannot see what follows it.
    const value = expression.kind === "constant" ? expression.value : undefined;
    return typeof value === "number" && value > 0 ? factory.createNumericLiteral(value) : this.gap(expression);
  }

  #renamed(node: ts.Node): ts.Identifier | undefined {
    const wouldHide = isVariable(node) && this.substitutions.names.has(node.text);
    return wouldHide ? factory.createIdentifier(`${node.text}_`) : undefined;
  }

  /** `{ name }` keeps its key when the variable is replaced. */
  #spelledOut(node: ts.Node): ts.Node | undefined {
    if (ts.isShorthandPropertyAssignment(node)) {
      const value = this.#replaced(node.name);
      return value && factory.createPropertyAssignment(node.name.text, value);
    }
    if (!ts.isBindingElement(node) || !ts.isObjectBindingPattern(node.parent)) return undefined;
    const name = node.propertyName || node.dotDotDotToken ? undefined : this.#renamed(node.name);
    const initializer = name && node.initializer && this.strip(node.initializer);
    return name && factory.createBindingElement(undefined, node.name.getText(), name, initializer);
  }

  #withoutTypes(node: ts.Node): ts.Node {
    if (isAssertion(node)) return this.strip(node.expression);
    const visit = (child: ts.Node): ts.Node | undefined => (isErased(child) ? undefined : this.strip(child));
    const result = withoutMarks(ts.visitEachChild(node, visit, undefined));
    const inner = withoutParentheses(result);
    return ts.isIdentifier(inner) || (ts.isPropertyAccessExpression(inner) && !ts.isOptionalChain(inner))
      ? inner
      : result;
  }
}

function withoutParentheses(node: ts.Node): ts.Expression {
  return ts.isParenthesizedExpression(node) ? node.expression : (node as ts.Expression);
}

/** The `?` of a parameter and the `!` of a variable, which a visitor is not shown. */
function withoutMarks(node: ts.Node): ts.Node {
  if (ts.isParameter(node) && node.questionToken) return factory.createParameterDeclaration([], undefined, node.name);
  return ts.isVariableDeclaration(node) && node.exclamationToken ? factory.createVariableDeclaration(node.name) : node;
}

function isErased(node: ts.Node): boolean {
  if (ts.isParameter(node)) return !parametersOf(node.parent).includes(node);
  return isTypeSyntax(node) || (ts.isFunctionDeclaration(node) && !node.body);
}

function isVariable(node: ts.Node): node is ts.Identifier {
  if (!ts.isIdentifier(node)) return false;
  const { parent } = node;
  const declares =
    ts.isVariableDeclaration(parent) ||
    ts.isParameter(parent) ||
    ts.isBindingElement(parent) ||
    ts.isFunctionDeclaration(parent);
  return isName(node) || (declares && parent.name === node);
}

const escapes: Readonly<Record<string, string>> = { "\n": "\\n", "\r": "\\r", [mark]: "\\x00" };

/** The printer copies a literal's text, whose line breaks would be indented with the code. */
function escaped(node: ts.Node): ts.Node | undefined {
  if (!ts.isLiteralExpression(node) && !ts.isTemplateLiteralToken(node)) return undefined;
  const { text } = node;
  if (![...node.getText()].some((character) => character in escapes)) return undefined;
  if (ts.isStringLiteralLike(node)) return factory.createStringLiteral(text);
  if (ts.isRegularExpressionLiteral(node)) {
    return factory.createRegularExpressionLiteral(text.replaceAll(mark, "\\x00"));
  }
  const raw = Array.from(text.replace(/[\\`$]/g, "\\$&"), (character) => escapes[character] ?? character).join("");
  if (ts.isTemplateHead(node)) return factory.createTemplateHead(text, raw);
  return ts.isTemplateMiddle(node) ? factory.createTemplateMiddle(text, raw) : factory.createTemplateTail(text, raw);
}
