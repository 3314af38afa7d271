import { languageObservers } from "./observers.js";

/** What the module of a language exports. */
export interface Language {
  readonly name: string;
  readonly decimalSeparator: string;
  readonly groupSeparator?: string | undefined;
  /** By their wording in the server's own language. */
  readonly texts: ReadonlyMap<string, string>;
}

/** Without a language, texts are as they stand in the code. */
export const spoken: { language?: Language | undefined } = {};

/** Undefined until one is set. */
export function currentLanguage(): Language | undefined {
  for (const { read } of languageObservers) read?.();
  return spoken.language;
}

/** A text in the current language. If it has `values`, `{0}` stands for the first, and `{{` for a brace. */
export function translated(text: string, values: readonly unknown[] = [], key: string = text): string {
  const found = currentLanguage()?.texts.get(key) ?? text;
  if (values.length === 0) return found;
  return found.replace(/\{\{|\{(\d+)\}/g, (_, at?: string) => (at ? String(values[Number(at)]) : "{"));
}
