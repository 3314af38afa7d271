/** A language in which a reader words messages and labels. */
export interface Language {
  /** A culture's name, such as `de-AT`. */
  readonly name: string;
  /** What the config's `messages` hold for it, by the server's wording or by a resource's key. */
  readonly catalogue: ReadonlyMap<string, string>;
  /** Readers add the texts that the server has in this language, with their placeholders unfilled. */
  readonly ownTexts: Set<string>;
}

export function languageNamed(name: string, catalogue: Language["catalogue"] = new Map()): Language {
  return { name, catalogue, ownTexts: new Set() };
}

export function isCultureName(name: string): boolean {
  const isWellFormed = /^[a-z]{2,3}(?:-[a-z]{4})?(?:-[a-z]{2}|-\d{3})?$/i.test(name);
  return isWellFormed && Intl.NumberFormat.supportedLocalesOf(name).length > 0;
}

/** A culture and its parents as .NET has them, in lower case: `de-at` and `de`; `zh-tw`, `zh-hant` and `zh`. */
export function lineOfCultures(name: string): string[] {
  const parts = name.toLowerCase().split("-");
  const line = parts.map((_, dropped) => parts.slice(0, parts.length - dropped).join("-"));
  if (!/^zh-..$/i.test(name)) return line;
  return line.toSpliced(1, 0, `zh-${new Intl.Locale(name).maximize().script}`.toLowerCase());
}
