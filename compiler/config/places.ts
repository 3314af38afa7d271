import { wholeFile } from "../diagnostics/index.js";
import type { SourcePosition } from "../model/index.js";
import type { KeyPath } from "./shape.js";

/** Where a key of the config is written, if the config came from a file. */
export type PlaceOfKey = (path: KeyPath) => SourcePosition | undefined;

export function positionAt(file: string, text: string, offset: number, length: number): SourcePosition {
  const before = text.slice(0, offset);
  return { file, line: before.split("\n").length, column: offset - before.lastIndexOf("\n"), length };
}

/**
 * A config may be a program, whose keys have no sure place. So each key of the path is looked for after the one
 * before it, and an index skips as many mentions of the next key.
 */
export function placesIn(file: string, text: string): PlaceOfKey {
  const keys = [...text.matchAll(/\/\/.*|\/\*[\s\S]*?\*\/|(?:"([^"\n]*)"|'([^'\n]*)'|([\w$]+))(\s*:)?/g)]
    .filter((match) => match[4] !== undefined)
    .map((match) => ({ name: match[1] ?? match[2] ?? match[3], offset: match.index, length: match[0].length - 1 }));
  return (path) => {
    let found: (typeof keys)[number] | undefined;
    path.forEach((segment, at) => {
      const mentions = keys.filter(({ name, offset }) => name === segment && offset > (found?.offset ?? -1));
      const previous = path[at - 1];
      found = (typeof previous === "number" ? (mentions[previous] ?? mentions.at(-1)) : mentions[0]) ?? found;
    });
    return found ? positionAt(file, text, found.offset, found.length) : wholeFile(file);
  };
}
