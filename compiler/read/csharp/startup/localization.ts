import type { LocalizationSettings } from "../../dotnet/declarations.js";
import { textOf } from "../../dotnet/names.js";
import { fold } from "../constants/fold.js";
import type { Code, FileScopes, Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { argumentsOf, findCalls } from "./calls.js";

export const localizationCalls =
  /\.(?:Add(?:View|Mvc|DataAnnotations)?Localization|Configure<[\w.]*LocalizationOptions>)\s*\(/g;

/** Leaves out what the code does not spell as a constant. */
export function localizationIn(files: readonly FileScopes[]): LocalizationSettings {
  const calls = findCalls(files, localizationCalls);
  const setup = calls.flatMap(argumentsOf);
  const path = assignedIn(setup, "ResourcesPath");
  const provider = assignedIn(setup, "DataAnnotationLocalizerProvider");
  // Files with no start-up code among them say nothing of the path.
  const usualPath = calls.length > 0 ? "" : undefined;
  return {
    resourcesPath: path ? textOf(fold(path.syntax, path.scope)) : usualPath,
    sharedResource: provider && sharedResourceOf(provider.syntax, provider.scope),
  };
}

function syntaxIn(syntax: Syntax): Syntax[] {
  return [syntax, ...syntax.children.flatMap(syntaxIn)];
}

function assignedIn(code: readonly Code[], option: string): Code | undefined {
  const assignments = code.flatMap(({ syntax, scope }) =>
    syntaxIn(syntax).flatMap(({ type, children }) => {
      const value = type === "assignment_expression" && children[0]?.name === option ? children.at(-1) : undefined;
      return value ? [{ syntax: value, scope }] : [];
    }),
  );
  return assignments.at(-1);
}

/** From `factory.Create(typeof(Shared))`, or `factory.Create("Shared", assemblyName)`, if the code has no other. */
function sharedResourceOf(provider: Syntax, scope: Scope): string | undefined {
  const [call, other] = syntaxIn(provider).filter(
    ({ type, children }) => type === "invocation_expression" && children[0]?.name === "Create",
  );
  const argument = other ? undefined : call?.children[1]?.children[0]?.children.at(-1);
  const value = argument && fold(argument, scope);
  return value?.kind === "type" && value.type.kind === "named" ? value.type.name : textOf(value);
}
