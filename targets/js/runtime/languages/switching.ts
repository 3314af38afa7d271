import { configureForms } from "../forms/open-forms.js";
import { type Language, spoken } from "./language.js";
import { languageObservers } from "./observers.js";
import { runtimeTexts } from "./runtime-texts.js";

/** The runtime's own messages are rewritten where they stand, so that output without languages pays nothing. */
const originals = /* @__PURE__ */ new Map<Record<string, string>, [name: string, text: string][]>();

/** The language that was asked for last, while it is on its way. */
const awaited: { language?: Promise<Language> | undefined } = {};

function speak(language: Language | undefined): void {
  if (language && !(language.texts instanceof Map)) {
    throw new TypeError("Pass the `language` that a language's module exports, or what `loadLanguage` resolves to.");
  }
  spoken.language = language;
  for (const table of Object.values(runtimeTexts)) {
    const texts = originals.get(table) ?? Object.entries(table);
    originals.set(table, texts);
    for (const [name, text] of texts) table[name] = language?.texts.get(text) ?? text;
  }
}

/** For validators, labels and every open form. */
export function setLanguage(language: Language): void {
  speak(language);
  awaited.language = undefined;
  configureForms({ decimalSeparator: language.decimalSeparator, groupSeparator: language.groupSeparator });
  for (const { changed } of [...languageObservers]) changed();
}

/** A later choice wins, even if its module comes sooner. */
export async function setWhenLoaded(loading: Promise<Language>): Promise<void> {
  awaited.language = loading;
  const language = await loading;
  if (awaited.language === loading) setLanguage(language);
}

/** Does synchronous work in a language, and leaves no trace of it. A server can so answer each request in its own. */
export function withLanguage<T>(language: Language, work: () => T): T {
  const before = spoken.language;
  speak(language);
  try {
    return work();
  } finally {
    speak(before);
  }
}

/** Gives a function that ends the subscription. */
export function onLanguageChange(listener: () => void): () => void {
  const observer = { changed: listener };
  languageObservers.add(observer);
  return () => void languageObservers.delete(observer);
}
