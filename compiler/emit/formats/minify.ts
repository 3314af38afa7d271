/** Minifies with TypeScript's parser, which the format loads anyway. No code is rearranged, so it runs as before. */
import type { ts as TypeScript } from "ts-morph";
import { shortNames } from "./short-names.js";

type Compiler = typeof TypeScript;

/** A span of the source that is written as `text`, in one piece. */
interface Piece {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

const trivia = /(?:\s+|\/\/.*|\/\*[\s\S]*?\*\/)+/;
const notice = /^\/\*!|@license|@preserve/;

/** The last character of one token and the first of the next, where the two would be read as something else. */
const merging = /^(?:[\w$\\\x80-\uffff]{2}|\+\+|--|\/[\w/*]|<!|->|\d\.|\.\w)$/;

/** `source` is the body of a function, so its top-level variables are its own. */
export function minify(ts: Compiler, source: string): string {
  const file = ts.createSourceFile(
    "module.js",
    source,
    { languageVersion: ts.ScriptTarget.Latest, jsDocParsingMode: ts.JSDocParsingMode.ParseNone },
    true,
    ts.ScriptKind.JS,
  );
  const output: string[] = [];
  let last = " ";
  let isAfterSpace = false;
  function write(text: string): void {
    if (text === "") return;
    if (isAfterSpace && merging.test(last + text.charAt(0))) output.push(" ");
    output.push(text);
    last = text.charAt(text.length - 1);
    isAfterSpace = false;
  }
  function writeTokens(text: string): void {
    for (const [comment] of text.includes("/*") ? text.matchAll(/\/\/.*|\/\*[\s\S]*?\*\//g) : []) {
      if (comment.startsWith("/*") && notice.test(comment)) output.unshift(`${comment}\n`);
    }
    text.split(trivia).forEach((tokens, index) => {
      isAfterSpace ||= index > 0;
      write(tokens);
    });
  }

  let position = 0;
  for (const { start, end, text } of piecesOf(ts, file)) {
    writeTokens(source.slice(position, start));
    write(text);
    position = end;
  }
  writeTokens(source.slice(position));
  return output.join("");
}

/** In source order: literals, in which spaces count; renamed variables; and the semicolons that line ends stood for. */
function piecesOf(ts: Compiler, file: TypeScript.SourceFile): Piece[] {
  const { SyntaxKind } = ts;
  const endedBySemicolon = new Set([
    SyntaxKind.BreakStatement,
    SyntaxKind.ContinueStatement,
    SyntaxKind.DebuggerStatement,
    SyntaxKind.DoStatement,
    SyntaxKind.ExpressionStatement,
    SyntaxKind.PropertyDeclaration,
    SyntaxKind.ReturnStatement,
    SyntaxKind.ThrowStatement,
    SyntaxKind.VariableStatement,
  ]);
  const renamed = shortNames(ts, file);
  const pieces: Piece[] = [];
  function visit(node: TypeScript.Node): void {
    const { kind, end } = node;
    const isLiteral = kind >= SyntaxKind.FirstLiteralToken && kind <= SyntaxKind.LastTemplateToken;
    if (isLiteral || renamed.has(node)) {
      const start = node.getStart(file);
      pieces.push({ start, end, text: renamed.get(node) ?? file.text.slice(start, end) });
    }
    ts.forEachChild(node, visit);
    if (endedBySemicolon.has(kind) && file.text[end - 1] !== ";") pieces.push({ start: end, end, text: ";" });
  }
  visit(file);
  return pieces;
}
