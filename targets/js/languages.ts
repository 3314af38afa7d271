import { type Code, literal } from "../../compiler/emit/code.js";
import { jsonOf } from "../../compiler/emit/layout.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import { declarationPath } from "./declarations.js";
import { type Exports, runtimeExports } from "./index-module.js";

const loaderPath = "js/languages.js";

function languagePath(name: string): string {
  return `js/languages/${name}.js`;
}

/** None, unless there is more than one to choose from. */
function languageNames({ phrases: { languages } }: EmitContext): string[] {
  return languages?.others.length ? [languages.own, ...languages.others] : [];
}

/** Call this last: a language's module holds the texts that the other modules have printed. */
export function languageModules(context: EmitContext): OutputFile[] {
  const names = languageNames(context);
  if (names.length === 0) return [];
  return [
    ...names.flatMap((name) => [languageModule(name, context), declarations(languagePath(name), "language", context)]),
    loaderModule(names, context),
    declarations(loaderPath, "languages", context),
  ];
}

export function languageExports(context: EmitContext): Exports[] {
  if (languageNames(context).length === 0) return [];
  return [
    { file: loaderPath, values: ["languageNames", "loadLanguage", "switchLanguage"] },
    ...runtimeExports(context, "js", {
      values: ["currentLanguage", "onLanguageChange", "setLanguage", "withLanguage"],
      types: ["Language"],
    }),
  ];
}

function languageModule(name: string, context: EmitContext): OutputFile {
  const parts = new Intl.NumberFormat(name, { numberingSystem: "latn" }).formatToParts(1_000_000.5);
  const separator = (type: string): Code => literal(parts.find((part) => part.type === type)?.value ?? "");
  return new OutputModule(context, languagePath(name)).render("js/language", {
    name: literal(name),
    decimalSeparator: separator("decimal"),
    groupSeparator: separator("group"),
    texts: jsonOf(context.phrases.entriesIn(name)),
  });
}

function loaderModule(names: readonly string[], context: EmitContext): OutputFile {
  const module = new OutputModule(context, loaderPath);
  return module.render("js/languages", {
    names: jsonOf(names),
    languages: names.map((name) => ({ name: literal(name), specifier: literal(`./languages/${name}.js`) })),
    nearest: module.runtime("js", "nearestLanguage"),
    setWhenLoaded: module.runtime("js", "setWhenLoaded"),
  });
}

function declarations(path: string, template: string, context: EmitContext): OutputFile {
  const module = new OutputModule(context, declarationPath(path));
  return module.render(`js/${template}-declarations`, { type: module.runtime("js", "Language", "type") });
}
