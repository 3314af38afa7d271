// Comparison in a culture. .NET asks ICU, as `Intl` does. The culture "en" has the invariant culture's order.

/** Null comes first. */
export function collate(a: string | null, b: string | null, culture: string): number {
  return a === null || b === null ? Number(a !== null) - Number(b !== null) : Math.sign(a.localeCompare(b, culture));
}

/** The text's letters, each with its accents, without what a comparison ignores. */
function lettersOf(text: string, culture: string): string[] {
  const heeded = text.replace(/[^ -~]/gu, (character) => (collate(character, "", culture) === 0 ? "" : character));
  return heeded.match(/.\p{M}*/gsu) ?? [];
}

/** A letter may equal several, but not many. */
function hasAffix(affix: string, culture: string, take: (count: number) => string[]): boolean {
  const counts = Array.from({ length: 3 * affix.length }, (_, index) => index + 1);
  return (
    collate(affix, "", culture) === 0 || counts.some((count) => collate(take(count).join(""), affix, culture) === 0)
  );
}

export function startsInCulture(text: string, prefix: string, culture: string): boolean {
  const letters = lettersOf(text, culture);
  return hasAffix(prefix, culture, (count) => letters.slice(0, count));
}

export function endsInCulture(text: string, suffix: string, culture: string): boolean {
  const letters = lettersOf(text, culture);
  return hasAffix(suffix, culture, (count) => letters.slice(-count));
}
