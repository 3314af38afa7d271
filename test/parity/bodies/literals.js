// Custom rules show nothing to reflection, but the constants that they compare with stand in the case's source.

const token =
  /\/\/.*|@"((?:[^"]|"")*)"|"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|(?<=[(=,] ?)\/((?:\\.|[^/\n])+)\/|(?<![\w.])(-?\d[\d_]*(?:\.\d+)?)/g;

/** Finds the literals of a source text, all of them or those in the paragraphs that mention a name. */
export class Literals {
  #paragraphs;

  constructor(source) {
    const code = source.replace(/^(import|using) .*/gm, "");
    this.#paragraphs = code.split(/\n\s*\n/).map((text) => ({ words: new Set(text.match(/\w+/g)), found: scan(text) }));
    this.all = [...new Set(this.#paragraphs.flatMap(({ found }) => found))];
  }

  near(names) {
    const mentioning = this.#paragraphs.filter(({ words }) => names.some((name) => words.has(name)));
    return [...new Set(mentioning.flatMap(({ found }) => found))];
  }
}

function scan(text) {
  return [...text.matchAll(token)].flatMap(([, verbatim, double, single, pattern, number]) => {
    if (number !== undefined) return [Number(number.replaceAll("_", ""))];
    const found = verbatim?.replaceAll('""', '"') ?? pattern ?? (double ?? single)?.replace(/\\([\\"'])/g, "$1");
    return found === undefined || isMessage(found) ? [] : [found];
  });
}

function isMessage(text) {
  return text.split(" ").length > 3;
}
