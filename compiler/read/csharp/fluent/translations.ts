/** The library's messages in a language. They come from the project's own copy of it, and so suit its version. */
import { basename } from "node:path";
import type { Assembly } from "../../assembly/assembly.js";
import { Linker } from "../../assembly/linker.js";
import { stringConstantOf, stringSwitchOf } from "../../assembly/string-switch.js";
import { type Language, lineOfCultures } from "../../languages.js";
import type { ReadRequest } from "../../reader.js";
import type { Project } from "../project/project.js";

type Translations = ReadonlyMap<string, string>;

/** By the keys of the English ones. Empty for English, and for a language that the library lacks. */
export function libraryTranslations(
  language: Language,
  projects: readonly Project[],
  request: ReadRequest,
): Translations {
  const cultures = lineOfCultures(language.name);
  if (cultures.includes("en")) return new Map();
  const file = projects
    .flatMap(({ assemblies }) => assemblies)
    .find((path) => basename(path) === "FluentValidation.dll");
  const linker = new Linker(request, []);
  const library = file === undefined ? undefined : linker.open(file);
  if (!library) request.diagnostics.report("validator-translations", undefined);
  const translations = (library && linker.guard(library.file, () => translationsIn(library, cultures))) ?? new Map();
  for (const text of translations.values()) language.ownTexts.add(text);
  return translations;
}

function translationsIn(library: Assembly, cultures: readonly string[]): Translations {
  const classes = [...library.types].filter(([name]) => /^FluentValidation\.Resources\.\w+Language$/.test(name));
  const byCulture = new Map(
    classes.map(([, type]) => [stringConstantOf(library, type, "Culture")?.toLowerCase(), type]),
  );
  const parentsFirst = cultures.toReversed().flatMap((culture) => byCulture.get(culture) ?? []);
  return new Map(parentsFirst.flatMap((type) => [...stringSwitchOf(library, type, "GetTranslation")]));
}
