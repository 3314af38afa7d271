/** Works out the languages of a run from the config's `languages` and `messages`. */
import { resolve } from "node:path";
import type { Catalogue, ReadConfig } from "../../config/config.js";
import type { ConfigContext } from "../../config/context.js";
import { parseJson } from "../../config/json.js";
import { wholeFile } from "../../diagnostics/index.js";
import { defaultCulture } from "../../read/dotnet/settings.js";
import { isCultureName, type Language, lineOfCultures } from "../../read/languages.js";
import type { SourceFiles } from "../../read/source-files.js";

type Entries = (readonly [key: string, text: string])[];

const allLanguages = "*";

/** The server's own comes first. A config with neither key has none. */
export async function settleLanguages(
  config: ReadConfig,
  sources: SourceFiles,
  context: ConfigContext,
): Promise<Language[] | undefined> {
  if (!config.languages?.length && !config.messages) return undefined;
  const names = languageNames(config, context);
  const catalogues = new Map<string, Entries>();
  for (const [name, catalogue] of Object.entries(config.messages ?? {})) {
    catalogues.set(name.toLowerCase(), await entriesOf(catalogue, sources, context));
    if (name !== allLanguages && !names.flatMap(lineOfCultures).includes(name.toLowerCase())) {
      context.diagnostics.report("language-not-listed", context.placeOfKey(["messages", name]), { name });
    }
  }
  return names.map((name) => {
    const own = lineOfCultures(name)
      .reverse()
      .flatMap((culture) => catalogues.get(culture) ?? []);
    const catalogue = new Map([...(catalogues.get(allLanguages) ?? []), ...own]);
    return { name, catalogue, ownTexts: new Set(own.map(([, text]) => text)) };
  });
}

function languageNames({ languages = [], dotnet }: ReadConfig, { diagnostics, placeOfKey }: ConfigContext): string[] {
  for (const name of languages.filter((each) => !isCultureName(each))) {
    diagnostics.report("language-unknown", placeOfKey(["languages"]), { name });
  }
  // The reader reports a culture that is unknown.
  const own = dotnet?.culture !== undefined && isCultureName(dotnet.culture) ? dotnet.culture : defaultCulture;
  return Intl.getCanonicalLocales([own, ...languages.filter(isCultureName)]);
}

async function entriesOf(catalogue: Catalogue, sources: SourceFiles, context: ConfigContext): Promise<Entries> {
  if (typeof catalogue !== "string") return Object.entries(catalogue).filter(([, text]) => text !== "");
  const file = resolve(context.cwd, catalogue);
  const refuse = (problem: string, source = wholeFile(file)): Entries => {
    context.diagnostics.report("catalogue-unreadable", source, { problem });
    return [];
  };
  /** Libraries such as i18next nest their keys, and translation tools leave what is not yet done empty. */
  const flattened = (value: unknown, path: readonly string[]): Entries => {
    if (typeof value === "string" && path.length > 0) return value ? [[path.join("."), value]] : [];
    if (typeof value !== "object" || value === null || Array.isArray(value)) {
      return refuse(path.length > 0 ? `"${path.join(".")}" is no text` : "it holds no object");
    }
    return Object.entries(value).flatMap(([key, inner]) => flattened(inner, [...path, key]));
  };
  const { value, fault } = await parseJson(file, sources.read(file) ?? "{}");
  return fault ? refuse(fault.problem, fault.source) : flattened(value, []);
}
