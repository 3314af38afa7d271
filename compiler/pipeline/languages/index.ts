/** Applies the config's `messages` to what was read, and finds what is left untranslated. */
import { runtimeTexts } from "../../../targets/index.js";
import type { ConfigContext } from "../../config/context.js";
import { message } from "../../model/build.js";
import type { Languages, Message, Program, TextPart } from "../../model/index.js";
import { mapTexts, textsIn, withTranslations } from "../../model/texts.js";
import { profiles } from "../../read/dotnet/profiles.js";
import { type Language, lineOfCultures } from "../../read/languages.js";
import { asTemplate, filledIn, flatten, placeholdersOf, Wordings } from "./wordings.js";

type Rewording = (parts: readonly TextPart[]) => readonly TextPart[];

export function applyLanguages(
  read: Program,
  all: readonly Language[] | undefined,
  context: ConfigContext,
): { readonly program: Program; readonly languages?: Languages } {
  const [own, ...others] = all ?? [];
  if (!own) return { program: read };
  const inOwn = rewordingFor(own, context);
  const inOthers = others.map((language) => [language.name, rewordingFor(language, context)] as const);
  const reword = ({ parts, translations }: Message): Message =>
    withTranslations(
      { parts: inOwn(parts) },
      Object.fromEntries(inOthers.map(([name, inOther]) => [name, inOther(translations?.[name] ?? parts)])),
    );

  const program = mapTexts(read, reword);
  const ofRuntime = new Map(runtimeTextsOf(program).map((text) => [text, reword(message(text))]));
  // A description is as often a comment for programmers.
  const shown = textsIn(program).flatMap(({ kind, text }) => (kind === "description" ? [] : text));
  const foreign = others.filter(({ name }) => lineOfCultures(name).at(-1) !== lineOfCultures(own.name).at(-1));
  const missing = new Map(foreign.map((each) => [each.name, missingIn(each, [...shown, ...ofRuntime.values()])]));
  reportMissing(missing, context);
  // These are not the server's, so a catalogue is complete without them.
  for (const text of Object.values(runtimeTexts.forms)) ofRuntime.set(text, reword(message(text)));
  return {
    program,
    languages: { own: own.name, others: others.map(({ name }) => name), runtimeTexts: ofRuntime, missing },
  };
}

function runtimeTextsOf({ models }: Program): string[] {
  const kinds = models.map(({ server }) => (Object.hasOwn(profiles, server.profile) ? "dotnet" : "nest"));
  return [...new Set(kinds), "all" as const].flatMap((kind) => Object.values(runtimeTexts[kind]));
}

function rewordingFor({ name, catalogue }: Language, { diagnostics, placeOfKey }: ConfigContext): Rewording {
  const wordings = new Wordings(catalogue.keys());
  return (parts) => {
    const { text, restore } = flatten(parts);
    const match = wordings.match(text);
    const replacement = match && catalogue.get(match.template);
    if (!match || replacement === undefined) return parts;
    const stray = placeholdersOf(replacement).find((each) => !match.values.has(each));
    if (stray !== undefined) {
      diagnostics.report("placeholder-unknown", placeOfKey(["messages"]), { name, key: match.template, stray });
      return parts;
    }
    // What fills a placeholder may be a label, which has an entry of its own.
    const values = new Map(Array.from(match.values, ([each, value]) => [each, catalogue.get(value) ?? value]));
    return restore(filledIn(replacement, (each) => values.get(each)));
  };
}

/** A text is translated if it was made from one that the language's resources or catalogue have. */
function missingIn({ name, ownTexts }: Language, texts: readonly Message[]): string[] {
  const wordings = new Wordings(ownTexts);
  const worded = new Set(texts.map(({ parts, translations }) => flatten(translations?.[name] ?? parts).text));
  return [...worded].filter((text) => !wordings.match(text)).map(asTemplate);
}

function reportMissing(missing: Languages["missing"], { diagnostics, placeOfKey }: ConfigContext): void {
  for (const [name, { length: count, 0: example }] of missing) {
    if (example === undefined) continue;
    diagnostics.report("translations-missing", placeOfKey(["languages"]), { name, count, example });
  }
}
