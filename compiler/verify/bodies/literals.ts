// Custom rules show nothing to reflection, but the constants that they compare with stand in the source.

export type Literal = string | number;

interface Passage {
  readonly text: string;
  readonly words: ReadonlySet<string>;
  readonly found: readonly Literal[];
}

const token =
  /\/\/.*|@"((?:[^"]|"")*)"|"((?:\\.|[^"\\\n])*)"|'((?:\\.|[^'\\\n])*)'|(?<=[(=,] ?)\/((?:\\.|[^/\n])+)\/|(?<![\w.])(-?\d[\d_]*(?:\.\d+)?)/g;

/** How many lines below a condition the field that it guards may be named. */
const reach = 3;

/** The literals of a source text, and the names that they stand close to. */
export class Literals {
  readonly all: readonly Literal[];
  readonly #lines: readonly Passage[];
  readonly #paragraphs: readonly Passage[];

  constructor(source: string) {
    const code = source.replace(/^(import|using) .*/gm, "");
    const passage = (text: string): Passage => ({
      text,
      words: new Set(text.match(/[\p{L}\w]+/gu)),
      found: scan(text),
    });
    this.#lines = code.split("\n").map(passage);
    this.#paragraphs = code.split(/\n\s*\n/).map(passage);
    this.all = foundIn(this.#lines);
  }

  onLinesWith(name: string): Literal[] {
    return foundIn(this.#lines.filter(({ words }) => words.has(name)));
  }

  inParagraphsWith(names: readonly string[]): Literal[] {
    return foundIn(this.#paragraphs.filter(({ words }) => names.some((name) => words.has(name))));
  }

  /** The words on and just below each line that reads a field, as opposed to declaring it or opening its rules. */
  wordsAfterUsesOf(name: string): Set<string> {
    const withoutDeclarations = (text: string): string =>
      text.replace(/\w+(?= *(\{ *get|[?!]?:))|RuleFor\w*\(.*?\)/g, "");
    const reads = ({ text, words }: Passage): boolean =>
      words.has(name) &&
      withoutDeclarations(text)
        .split(/[^\p{L}\w]+/u)
        .includes(name);
    const near = this.#lines.flatMap((line, at) =>
      reads(line) ? this.#lines.slice(Math.max(0, at - 1), at + reach + 1) : [],
    );
    return new Set(near.flatMap(({ words }) => [...words]));
  }
}

function foundIn(passages: readonly Passage[]): Literal[] {
  return [...new Set(passages.flatMap(({ found }) => found))];
}

function scan(text: string): Literal[] {
  return [...text.matchAll(token)].flatMap(([, verbatim, double, single, pattern, number]): Literal[] => {
    if (number !== undefined) return [Number(number.replaceAll("_", ""))];
    const found = verbatim?.replaceAll('""', '"') ?? pattern ?? (double ?? single)?.replace(/\\([\\"'])/g, "$1");
    return found === undefined || isMessage(found) ? [] : [found];
  });
}

function isMessage(text: string): boolean {
  return text.split(" ").length > 3;
}
