import type { SourcePosition } from "../../../model/index.js";
import { type Block, outline } from "./outline.js";
import { type Preprocessed, preprocess } from "./preprocess.js";
import { blank, type Span, skipSpace } from "./scan.js";

export interface LanguageSettings {
  /** What `#if` takes as defined. */
  readonly symbols: ReadonlySet<string>;
  readonly hasNullableAnnotations: boolean;
}

const generatedName = /(?:\.(?:designer|generated|g|g\.i)\.cs|[\\/]TemporaryGeneratedFile_[^\\/]*)$/i;

/** One C# file, as one project sees it. */
export class SourceFile {
  readonly path: string;
  readonly text: string;
  readonly skeleton: string;
  readonly outline: Block;
  readonly #preprocessed: Preprocessed;
  readonly #projectHasAnnotations: boolean;
  readonly #isGenerated: boolean;
  #code: string | undefined;
  #lineStarts: number[] | undefined;

  constructor(path: string, text: string, settings: LanguageSettings) {
    this.path = path;
    this.text = text;
    this.#preprocessed = preprocess(text, settings.symbols);
    this.skeleton = this.#preprocessed.skeleton;
    this.outline = outline(this.skeleton);
    this.#projectHasAnnotations = settings.hasNullableAnnotations;
    this.#isGenerated = generatedName.test(path) || /<auto-?generated/.test(text.slice(0, skipSpace(this.skeleton, 0)));
  }

  /** The text with spaces in place of trivia: what the grammar is given. Most files never need it. */
  get code(): string {
    this.#code ??= blank(this.text, this.#preprocessed.trivia);
    return this.#code;
  }

  /** The compiler ignores the project's setting in generated code, until a directive restores it. */
  hasNullableAnnotationsAt(offset: number): boolean {
    const setting = this.#preprocessed.nullableSwitches.findLast((directive) => directive.offset < offset)?.setting;
    if (setting === undefined) return this.#projectHasAnnotations && !this.#isGenerated;
    return setting === "restore" ? this.#projectHasAnnotations : setting === "enable";
  }

  position({ start, end }: Span): SourcePosition {
    this.#lineStarts ??= lineStartsOf(this.text);
    const starts = this.#lineStarts;
    let line = 0;
    for (let after = starts.length; after - line > 1; ) {
      const middle = (line + after) >> 1;
      if ((starts[middle] ?? 0) <= start) line = middle;
      else after = middle;
    }
    return { file: this.path, line: line + 1, column: start - (starts[line] ?? 0) + 1, length: end - start };
  }
}

function lineStartsOf(text: string): number[] {
  const starts = [0];
  for (const lineEnd = /\r\n?|\n/g; lineEnd.test(text); ) starts.push(lineEnd.lastIndex);
  return starts;
}
