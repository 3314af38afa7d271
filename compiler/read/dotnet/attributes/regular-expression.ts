import { binary, call, constant, member, not, once, subject } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { plain } from "../messages/composite-format.js";
import { symbolsOf } from "../messages/numbers.js";
import { textOf } from "../names.js";
import { translatePattern } from "../patterns/index.js";
import { isFlags } from "../types/enums.js";
import { isScalar } from "../types/member-type.js";
import { isNumeric } from "../types/scalars.js";
import { type BuiltinAttribute, notOnType, type Target, unlessNull, wrongArguments } from "./meaning.js";

export const regularExpression: BuiltinAttribute = (use, target) => {
  const pattern = textOf(use.arguments[0]) ?? "";
  const wording = { template: "The field {0} must match the regular expression '{1}'.", values: [plain(pattern)] };
  if (pattern === "") return wrongArguments("its pattern is empty", wording);
  const translation = target.patterns.get(pattern) ?? translatePattern(pattern, "whole", 0, target.server.culture);
  target.patterns.set(pattern, translation);
  if (translation.kind === "invalid") return wrongArguments(`its pattern is invalid: ${translation.problem}`, wording);
  if (translation.kind === "refused") return { serverOnly: translation.reason };
  const text = subjectAsText(target);
  if (!text) return notOnType(target);
  if (translation.mayBacktrack) target.diagnostics.report("pattern-may-backtrack", use.source, { pattern });

  const matches = call(member(once(`${target.member.name} pattern`, translation.regex), "test"), text);
  const mayBeEmpty = isScalar(target.member.type, "String", "Uri");
  const failsWhen = unlessNull(
    target,
    mayBeEmpty ? binary(subject, "!==", constant("")) : constant(true),
    not(matches),
  );
  return { failsWhen, limits: { pattern }, ...wording };
};

const asString = (value: Expression): Expression => call({ kind: "global", name: "String" }, value);

/** `Convert.ToString` in the server's culture, for the types of which that is known. */
function subjectAsText({ member: { type }, server }: Target): Expression | undefined {
  if (type.kind === "enum" && !isFlags(type.declaration)) {
    const names = type.declaration.enumMembers.toReversed().map(({ name, value }) => [String(value), name]);
    const byValue = once(`${type.declaration.name} by value`, constant(Object.fromEntries(names)));
    return binary({ kind: "index", object: byValue, index: subject }, "??", asString(subject));
  }
  if (type.kind !== "scalar") return undefined;
  const { family, name } = type.scalar;
  if (family === "text") return name === "Uri" ? undefined : subject;
  if (family === "boolean") return { kind: "conditional", test: subject, yes: constant("True"), no: constant("False") };
  if (!isNumeric(type.scalar) || (family === "float" && server.isFramework)) return undefined;

  const printer = name === "Single" ? "singleToText" : "doubleToText";
  const invariant = family === "decimal" ? subject : family === "float" ? call(printer, subject) : asString(subject);
  const { point, minus } = symbolsOf(server.culture);
  const respell = (text: Expression, from: string, to: string): Expression =>
    from === to ? text : call(member(text, "replaceAll"), constant(from), constant(to));
  return respell(family === "integer" ? invariant : respell(invariant, ".", point), "-", minus);
}
