/** Finds the handlers of minimal APIs. Only their parameter lists are parsed, so no error in a body hides one. */
import type { Endpoint } from "../../dotnet/declarations.js";
import type { Codebase } from "../codebase.js";
import { readParameter } from "../declare/callables.js";
import { resolveMembers } from "../symbols/members.js";
import type { Scope } from "../symbols/symbols.js";
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { identifier, matchAt, type Span, skipBrackets, skipSpace } from "../text/scan.js";
import { type Call, findCalls } from "./calls.js";

interface Handler {
  readonly parameters: Syntax | undefined;
  readonly scope: Scope;
}

const nameArgument = new RegExp(String.raw`[(,:]\s*(${identifier}(?:\.${identifier})*)(?=\s*[,)])`, "g");

export function findEndpoints({ files: all, inputProjects, isInput }: Codebase): Endpoint[] {
  const files = all.filter(({ scope }) => inputProjects.includes(scope.compilation));
  return findCalls(files, /\.Map(Post|Put|Patch|Delete|Methods)\s*\(/g).flatMap((call) => {
    const { parameters, scope } = lambdaIn(call.list, call.scope) ?? namedHandler(call) ?? {};
    if (!parameters || !scope) return [];
    return {
      method: call.match[1]?.toUpperCase() ?? "",
      parameters: parameters.children.map((parameter) => readParameter(parameter, scope)),
      isInput: isInput(call.scope),
      source: call.scope.file.position({ start: call.match.index ?? 0, end: call.list.start }),
    };
  });
}

function handlerAt(span: Span, scope: Scope): Handler {
  return { parameters: parseSound("parameters", span, scope), scope };
}

/** The first parentheses within a span that an arrow or a block follows. */
function lambdaIn({ start, end }: Span, scope: Scope): Handler | undefined {
  const { skeleton } = scope.file;
  for (let open = skeleton.indexOf("(", start + 1); open >= 0 && open < end; ) {
    const close = skipBrackets(skeleton, open, "(");
    if (matchAt(/=>|\{/y, skeleton, skipSpace(skeleton, close))) return handlerAt({ start: open, end: close }, scope);
    open = skeleton.indexOf("(", close);
  }
  return undefined;
}

/** Any argument may be the handler: some projects' own `MapPost` takes it first. */
function namedHandler({ list, scope }: Call): Handler | undefined {
  const listText = scope.file.skeleton.slice(list.start, list.end);
  for (const { 0: text, 1: name = "", index } of listText.matchAll(nameArgument)) {
    const end = list.start + index + text.length;
    const span = { start: end - name.length, end };
    const expression = parseSound("expression", span, scope);
    const [method] = expression ? resolveMembers(expression, scope) : [];
    const handler = method
      ? { parameters: method.syntax.field("parameters"), scope: method.scope }
      : localHandler(name, scope);
    if (handler?.parameters) return handler;
  }
  return undefined;
}

/** A local function, a variable that holds a lambda, or a method whose body the grammar cannot parse. */
function localHandler(name: string, scope: Scope): Handler | undefined {
  const declaration = new RegExp(String.raw`\s${name}\s*(?:=(?:\s*(?:static|async))*\s*)?\(`, "g");
  for (const { 0: text, index } of scope.file.skeleton.matchAll(declaration)) {
    const start = index + text.length - 1;
    const handler = lambdaIn({ start: start - 1, end: start + 1 }, scope);
    if (handler) return handler;
  }
  return undefined;
}
