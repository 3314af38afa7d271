import {
  access,
  type Code,
  code,
  identifier,
  join,
  regexLiteral,
  templateLiteral,
  verbatim,
} from "../../compiler/emit/code.js";
import { bracesOf, callOf, conditionalOf, jsonOf, listOf, property } from "../../compiler/emit/layout.js";
import type { Expression, TextPart } from "../../compiler/model/index.js";
import type { CodeModule } from "./code-module.js";
import { importOfModel } from "./paths.js";
import { Level, levelForOperand, levelOf } from "./precedence.js";

/** Where an expression stands. */
export interface Place {
  readonly module: CodeModule;
  readonly subject: Code;
  /** Leads the names of the constants that are hoisted from here. */
  readonly topic: string;
  /** Set at the top level of a module, where bundlers keep any call that is not marked as pure. */
  readonly atLoad?: boolean;
}

export function printExpression(expression: Expression, place: Place, level: number = Level.any): Code {
  const inner = expression.kind === "text" ? onlyTextIn(expression.parts) : undefined;
  if (inner) return printExpression(inner, place, level);
  const printed = printBare(expression, place);
  return levelOf(expression) < level ? code`(${printed})` : printed;
}

function printBare(node: Expression, place: Place): Code {
  const { module } = place;
  const print = (inner: Expression, level?: number): Code => printExpression(inner, place, level);
  switch (node.kind) {
    case "constant":
      return jsonOf(node.value);
    case "undefined":
      return code`undefined`;
    case "nonFinite":
      return verbatim(node.value);
    case "bigint":
      return verbatim(`${BigInt(node.digits)}n`);
    case "pattern": {
      const regex = regexLiteral(node.source, node.flags);
      // A global or sticky pattern remembers its last match, and so cannot be shared between calls.
      return place.atLoad || /[gy]/.test(node.flags) ? regex : module.hoist(`${place.topic} pattern`, regex);
    }
    case "subject":
      return place.subject;
    case "field":
      return access(code`model`, node.name);
    case "self":
      return code`model`;
    case "sent":
      return code`model[${place.module.runtime("js", "sentJson")}]`;
    case "report":
      return code`report`;
    case "local":
      return module.local(node.name);
    case "builtin":
      return module.runtime("js", node.name);
    case "global":
      return identifier(node.name);
    case "import":
      return module.package(node.from, node.name, node.as);
    case "helper":
      return module.helper(node.id);
    case "binder":
    case "checker":
      return importOfModel(module, node.model, node.kind);
    case "member":
      return access(print(node.object, Level.primary), node.name, node.optional);
    case "index":
      return code`${print(node.object, Level.primary)}[${print(node.index)}]`;
    case "call": {
      const call = callOf(
        print(node.callee, Level.primary),
        node.arguments.map((argument) => print(argument)),
      );
      return place.atLoad ? code`/* @__PURE__ */ ${call}` : call;
    }
    case "unary":
      if (node.operator === "typeof") return code`typeof ${print(node.operand, Level.unary)}`;
      // Two minus signs in a row would be a decrement.
      return code`${verbatim(node.operator)}${print(node.operand, node.operator === "-" ? Level.primary : Level.unary)}`;
    case "binary": {
      const left = print(node.left, levelForOperand(node.operator, node.left, "left"));
      const right = print(node.right, levelForOperand(node.operator, node.right, "right"));
      return code`${left} ${verbatim(node.operator)} ${right}`;
    }
    case "conditional":
      return conditionalOf(print(node.test, Level.conditional + 1), print(node.yes), print(node.no));
    case "list":
      return listOf(node.items.map((item) => print(item)));
    case "record":
      return bracesOf(node.entries.map(([name, value]) => property(name, print(value))));
    case "lambda": {
      const parameters = node.parameters.map((name) => module.local(name));
      const body = printExpression(node.body, { ...place, atLoad: false });
      return code`(${join(parameters, ", ")}) => ${String(body).startsWith("{") ? code`(${body})` : body}`;
    }
    case "text":
      return printText(node.parts, place);
    case "carried": {
      const inner = { ...place, atLoad: false };
      const printPart = (part: TextPart): Code =>
        typeof part === "string" ? verbatim(part) : printExpression(part, inner, Level.primary);
      return join(node.parts.map(printPart), "");
    }
    case "once":
      return module.hoist(node.hint, printExpression(node.value, { ...place, atLoad: true }));
  }
}

function isText(node: Expression): boolean {
  if (node.kind === "conditional") return isText(node.yes) && isText(node.no);
  return node.kind === "text" || (node.kind === "constant" && typeof node.value === "string");
}

/** What a template holds, if it would add nothing to that. */
function onlyTextIn([only, ...others]: readonly TextPart[]): Expression | undefined {
  return others.length === 0 && typeof only === "object" && isText(only) ? only : undefined;
}

export function printText(parts: readonly TextPart[], place: Place): Code {
  if (parts.every((part) => typeof part === "string")) return jsonOf(parts.join(""));
  const only = onlyTextIn(parts);
  if (only) return printExpression(only, place);
  return templateLiteral(parts.map((part) => (typeof part === "string" ? part : printExpression(part, place))));
}
