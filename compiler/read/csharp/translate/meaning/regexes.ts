/** `Regex`, for a pattern that is constant. */
import { binary, call, constant, member, once } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { RegexOptions, translatePattern } from "../../../dotnet/patterns/index.js";
import { readAttributes } from "../../declare/attributes.js";
import type { MemberSymbol } from "../../symbols/symbols.js";
import { asDatum, dereferenced } from "../core/choices.js";
import { type Frame, hold, isStable } from "../core/frame.js";
import { method } from "../core/logic.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import { scalarType } from "../core/types.js";
import {
  certain,
  countValue,
  datum,
  knownNumber,
  knownText,
  type Special,
  textValue,
  type Value,
} from "../core/values.js";
import { fromConstant } from "./constants.js";
import { withMethodGroup } from "./functions.js";
import { arrayValue } from "./sequences.js";

/** One character or class, perhaps repeated. Patterns are translated for their verdict, not for where they match. */
const singleUnit = /^(\\[dsw]|\\\W|\[(?:\\.|[^\]\\])+\]|[^\\.^$|?*+()[\]{}])(\+?)$/i;

function translated(pattern: string, options: number, { run: { site, source, rule } }: Frame): Expression {
  const translation = translatePattern(pattern, "anywhere", options, site.server.culture);
  if (translation.kind === "refused") refuseBecause(translation.reason);
  if (translation.kind !== "exact") refuse(`the pattern ${pattern}, which is not valid`);
  if (translation.mayBacktrack) site.diagnostics.report("pattern-may-backtrack", source, { pattern });
  return translation.regex.kind === "once" ? once(`${rule} pattern`, translation.regex.value) : translation.regex;
}

export function regexOf(written: Value, given?: Value): Special {
  const pattern = knownText(asDatum(written)) ?? refuse("a pattern that is not constant");
  const options = given ? (knownNumber(asDatum(given)) ?? refuse("options that are not constant")) : 0;
  const pieces = (input: Expression, frame: Frame): Expression => {
    const [, unit, repeats] = singleUnit.exec(pattern) ?? [];
    if (unit === undefined || (options & RegexOptions.IgnorePatternWhitespace) !== 0)
      refuse(`the places at which ${pattern} matches`);
    return call("splitAt", input, translated(unit, options, frame), constant(repeats === "+"));
  };
  return withMethodGroup("IsMatch", {
    kind: "special",
    typeName: "Regex",
    call(name, [text, replacement, ...more], frame) {
      if (name === "ToString") return textValue(pattern);
      if (!text || more.length > 0 || (name === "Replace") !== (replacement !== undefined)) return undefined;
      const { code } = dereferenced(asDatum(text));
      // A match is asked for its outcome later.
      const input = name.startsWith("Match") && !isStable(code, frame) ? hold(frame, code, "input") : code;
      const isMatch = (): Value => datum("bool", method(translated(pattern, options, frame), "test", input));
      const count = (): Value => countValue(binary(member(pieces(input, frame), "length"), "-", constant(1)));
      switch (name) {
        case "IsMatch":
          return isMatch();
        case "Count":
          return count();
        case "Match":
          return withOnly(name, "Success", isMatch);
        case "Matches":
          return withOnly(name, "Count", count);
        case "Split":
          return arrayValue({ ...scalarType("string"), nullable: false }, pieces(input, frame));
        case "Replace":
          return certain("string", method(pieces(input, frame), "join", plainReplacement(replacement)));
        default:
          return undefined;
      }
    },
  });
}

function withOnly(typeName: string, property: string, value: () => Value): Special {
  return { kind: "special", typeName, get: (name) => (name === property ? value() : undefined) };
}

function plainReplacement(value: Value | undefined): Expression {
  const text = knownText(value);
  return text?.includes("$") === false ? constant(text) : refuse("a replacement that is not plain text");
}

/** A partial method or property whose body .NET's source generator writes. */
export function generatedRegex(member: MemberSymbol, frame: Frame): Special | undefined {
  const { constantsRead } = member.scope.compilation;
  const start = constantsRead.length;
  const attributes = member.syntax.has("partial") ? readAttributes(member.syntax, member.scope, [""]) : [];
  const [pattern, options] = attributes.find(({ type }) => type.name.includes("GeneratedRegex"))?.arguments ?? [];
  if (!pattern) return undefined;
  const { session } = frame.run;
  session.admit(member);
  for (const used of constantsRead.slice(start)) {
    session.admit(used);
    if (typeof used.value === "object") session.noteMember(used, fromConstant(used.value, frame));
  }
  return regexOf(fromConstant(pattern.value, frame), options && fromConstant(options.value, frame));
}
