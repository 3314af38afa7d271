/** Translates .NET's regular expressions into JavaScript ones that give the same verdict on every text. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Expression } from "../../../model/index.js";
import { searching, spanning } from "./anchoring.js";
import { mayBacktrack } from "./backtracking.js";
import { isBoundary, regexExpression } from "./expression.js";
import { type Fault, refuse, refuseConstruct, Untranslatable } from "./faults.js";
import { checkLoopOrder } from "./loop-order.js";
import { hasOption, withInlineOptions } from "./options.js";
import { parsePattern } from "./parse.js";
import { printPattern } from "./print.js";
import { suitsCaseFlag } from "./print-set.js";
import { checkQuirks } from "./quirks.js";
import { checkReferences } from "./references.js";
import { canBeBlank, type Node, nodesIn } from "./tree.js";

export { RegexOptions } from "./options.js";

export type Translation =
  /** `regex` evaluates to a RegExp whose `test` gives .NET's verdict. */
  | {
      readonly kind: "exact";
      readonly regex: Expression;
      /** Warns of exponential time. */
      readonly mayBacktrack: boolean;
      /** Whether a text of white space alone, or none, may match. */
      readonly matchesBlank: boolean;
    }
  | Fault;

/** `whole` asks, as RegularExpressionAttribute does, that the first match span the text; `anywhere` is `IsMatch`. */
export type Match = "whole" | "anywhere";

const longestPattern = 10_000;

/** `options` are `RegexOptions`. The server's `culture` matters only where case is ignored. */
export function translatePattern(pattern: string, match: Match, options = 0, culture = "en-US"): Translation {
  try {
    return translate(pattern, match, options, culture);
  } catch (error) {
    if (error instanceof Untranslatable) return error.fault;
    throw error;
  }
}

/** The same warning for a JavaScript pattern, as far as .NET's syntax can read it. The two repeat and choose alike. */
export function regExpMayBacktrack({ source, flags }: RegExp): boolean {
  const repeatsGroup = /\)[*+{]/.test(source);
  if (!repeatsGroup || source.length > longestPattern) return false;
  try {
    return mayBacktrack(parsePattern(source, withInlineOptions(0, flags.replace(/[^ims]/g, "")), "en-US").tree);
  } catch (error) {
    if (error instanceof Untranslatable) return false;
    throw error;
  }
}

function translate(pattern: string, match: Match, options: number, culture: string): Translation {
  if (pattern.length > longestPattern)
    refuse(serverOnly("pattern-too-large", { limit: `${longestPattern} characters` }));
  for (const option of ["RightToLeft", "ECMAScript"] as const) {
    if (hasOption(options, option)) refuseConstruct(`RegexOptions.${option}`);
  }
  const { tree, ignoresCase } = parsePattern(pattern, options, culture);
  const nodes = nodesIn(tree);
  if (hasOption(options, "NonBacktracking") && nodes.some(needsBacktracking)) {
    refuseConstruct("RegexOptions.NonBacktracking with a look-around, a reference or an atomic group");
  }
  checkQuirks(nodes);
  const uncertain = checkReferences(tree);
  checkLoopOrder(tree);

  const final = match === "whole" ? spanning(tree) : searching(tree);
  const hasCaseFlag = ignoresCase && nodes.every(allowsCaseFlag);
  const regex = regexExpression(printPattern(final, uncertain, hasCaseFlag), hasCaseFlag ? "i" : "", nodes);
  return { kind: "exact", regex, mayBacktrack: mayBacktrack(final), matchesBlank: canBeBlank(tree) };
}

function needsBacktracking({ kind }: Node): boolean {
  return kind === "look" || kind === "reference" || kind === "atomic";
}

function allowsCaseFlag(node: Node): boolean {
  return node.kind === "set" ? suitsCaseFlag(node) : node.kind !== "reference" && !isBoundary(node);
}
