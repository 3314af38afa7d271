/** Rewrites one kind of escape in the source of a regular expression. */
export type Rewrite = (source: string) => string;

/** Gives escapes such as `\d` the meaning that they have in .NET, which knows more digits than 0 to 9. */
export function withUnicode(pattern: RegExp, ...rewrites: Rewrite[]): RegExp {
  return new RegExp(
    rewrites.reduce((source, rewrite) => rewrite(source), pattern.source),
    pattern.flags,
  );
}

/**
 * Spells out `\name`, and its opposite with a capital letter. `runs` lists the lengths of the stretches of UTF-16
 * units that lie outside and inside the class, by turns, in base 36.
 */
export function unicodeClass(name: string, runs: string): Rewrite {
  const unit = (code: number): string => `\\u${code.toString(16).padStart(4, "0")}`;
  let outside = "";
  let inside = "";
  let start = 0;
  [...runs.split(" "), ""].forEach((run, index) => {
    const end = run ? start + parseInt(run, 36) : 0x10000;
    const range = end > start ? `${unit(start)}-${unit(end - 1)}` : "";
    if (index % 2) inside += range;
    else outside += range;
    start = end;
  });
  return (source) => {
    let inBrackets = false;
    return source.replace(/\\(p{\w+}|.)|[[\]]/gi, (token, escaped?: string) => {
      if (!escaped) inBrackets = token === "[";
      if (escaped?.toLowerCase() !== name.toLowerCase()) return token;
      const ranges = escaped === name ? inside : outside;
      return inBrackets ? ranges : `[${ranges}]`;
    });
  };
}

/** Spells out `\b` and `\B` in terms of `\w`. The two joiners are no word characters, but they end no word. */
export function unicodeBoundaries(source: string): string {
  const word = "[\\w\\u200c\\u200d]";
  const between = (afterWord: string, afterOther: string): string =>
    `(?:(?<=${word})(?${afterWord}${word})|(?<!${word})(?${afterOther}${word}))`;
  return source.replace(/\\./g, (token) =>
    token === "\\b" ? between("!", "=") : token === "\\B" ? between("=", "!") : token,
  );
}
