/** Picks the types worth parsing from their outlines. Missing a model is worse than parsing a type too many. */
import type { Application } from "../dotnet/application.js";
import type { TypeReference } from "../dotnet/declarations.js";
import type { Codebase } from "./codebase.js";
import { headerOf } from "./heirs.js";
import { basesOf, lineageOf } from "./symbols/names.js";
import type { SourceType, TypePart } from "./symbols/symbols.js";
import { identifier } from "./text/scan.js";

const tellingBase = /Controller|PageModel|ValidatableObject|Validator/;
const validatorBase = /Validator\w*\s*<([^{;]*)>/g;

export function inputTypes({ types, isInput }: Codebase): SourceType[] {
  // A file that several projects link declares its types once for each.
  const seen = new Set<string>();
  const isFirst = ({ outline, scope }: TypePart): boolean =>
    seen.size < seen.add(`${outline.start} ${scope.file.path}`).size;
  return [...types.values()].filter(({ parts }) => parts.some((part) => isInput(part.scope) && isFirst(part)));
}

/** Whether a type may be a model, or take one. */
export function candidateTest(
  { types }: Codebase,
  applications: readonly Application[],
): (type: SourceType) => boolean {
  const validated = new Set<string>();
  for (const { parts } of types.values()) {
    for (const [, typeArguments = ""] of parts.flatMap((part) => [...headerOf(part).matchAll(validatorBase)])) {
      for (const name of typeArguments.match(new RegExp(identifier, "g")) ?? []) validated.add(name);
    }
  }
  const handlers = applications.flatMap(({ mappedHandlers }) => mappedHandlers);
  const bodies = new Set(handlers.flatMap(({ parameters }) => parameters.flatMap(({ type }) => namesIn(type))));
  const showsSigns = (type: SourceType): boolean =>
    type.name.endsWith("Controller") || type.parts.some(hasAttributes) || hasTellingBase(type);
  const isNamed = ({ name, fullName }: SourceType): boolean => validated.has(name) || bodies.has(fullName);
  return (type) =>
    (type.form === "class" || type.form === "struct") && (isNamed(type) || lineageOf(type).some(showsSigns));
}

export function namesIn(type: TypeReference): string[] {
  if (type.kind === "array") return namesIn(type.element);
  return type.kind === "named" ? [type.name, ...type.arguments.flatMap(namesIn)] : [];
}

/** A compiled base may have rules, and an interface of the project's may extend `IValidatableObject`. */
function hasTellingBase(type: SourceType): boolean {
  const types = new Set([type]);
  for (const next of types) {
    for (const { symbol, syntax } of basesOf(next)) {
      if (tellingBase.test(symbol?.fullName ?? syntax.name) || (symbol?.kind === "library" && symbol.isCompiled))
        return true;
      if (symbol?.kind === "source" && symbol.form === "interface") types.add(symbol);
    }
  }
  return false;
}

/** On the type, a member or a parameter. Where a fault may hide one, it is assumed. */
function hasAttributes(part: TypePart): boolean {
  const { skeleton } = part.scope.file;
  const { start, body, members, fault } = part.outline;
  // An array type's brackets are empty, or hold only commas.
  const showsOne = (from: number, to: number): boolean => /\[\s*[^\s,\]]/.test(skeleton.slice(from, to));
  return fault !== undefined || showsOne(start, body) || members.some((member) => showsOne(member.start, member.code));
}
