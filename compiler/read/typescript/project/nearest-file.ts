import { join } from "node:path";
import { ts } from "ts-morph";
import { foldersFrom } from "../../folders.js";

/** The first of these files in the nearest folder that has any. */
export function nearestFile(folder: string, names: readonly string[]): string | undefined {
  return foldersFrom(folder)
    .flatMap((each) => names.map((name) => join(each, name)))
    .find((file) => ts.sys.fileExists(file));
}
