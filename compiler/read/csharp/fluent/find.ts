/** Finds the validator classes of a codebase, and the type that each is for. */
import type { Declarations } from "../../dotnet/declarations.js";
import type { ClosedType } from "../../dotnet/types/member-type.js";
import type { Codebase } from "../codebase.js";
import type { SourceType } from "../symbols/symbols.js";
import { namedType } from "../symbols/types.js";
import { isValidator, modelJudgedBy, textOf } from "./library.js";
import { needsArguments } from "./walk/objects.js";

export interface ValidatorClass {
  readonly symbol: SourceType;
  /** The class or struct of the user's that it can judge by itself. */
  readonly model: ClosedType | undefined;
  /** Whether another validator names it. */
  readonly isPart: boolean;
  readonly isInput: boolean;
}

export function findValidators(codebase: Codebase, declarations: Declarations): ValidatorClass[] {
  const symbols = likelyValidators(codebase).filter(isValidator);
  const mentioned = new Set(
    symbols.flatMap(
      (symbol) =>
        textOf(symbol)
          .match(/\w+/g)
          ?.filter((word) => word !== symbol.name) ?? [],
    ),
  );
  return symbols.map((symbol) => {
    const isPart = mentioned.has(symbol.name);
    const model = isPart && needsArguments(symbol) ? undefined : modelOf(symbol, declarations);
    return { symbol, model, isPart, isInput: symbol.parts.some(({ scope }) => codebase.isInput(scope)) };
  });
}

/** By the names in their base lists, so that no other class is parsed. */
function likelyValidators({ types, isInput }: Codebase): SourceType[] {
  const heirs = new Map<string, SourceType[]>();
  for (const type of types.values()) {
    const parts = type.parts.filter(({ scope }) => isInput(scope) || !scope.compilation.project.isTest);
    const headers = parts.map(({ outline, scope }) => scope.file.skeleton.slice(outline.nameStart, outline.body));
    for (const [, base = ""] of headers.join().matchAll(/:\s*(?:[\w.:]+[.:])?(\w+)/g)) {
      if (!heirs.get(base)?.push(type)) heirs.set(base, [type]);
    }
  }
  const found = new Set([...heirs].flatMap(([base, all]) => (base.includes("Validator") ? all : [])));
  for (const { name } of found) for (const heir of heirs.get(name) ?? []) found.add(heir);
  return [...found].filter(({ form }) => form === "class");
}

function modelOf({ fullName, typeParameters }: SourceType, declarations: Declarations): ClosedType | undefined {
  const declaration = declarations.find(fullName);
  const canBeMade = declaration && !declaration.isAbstract && typeParameters.length === 0;
  return canBeMade ? modelJudgedBy(namedType(fullName), declarations) : undefined;
}
