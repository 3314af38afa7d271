import type { FileScopes } from "../symbols/symbols.js";

const keptValidator =
  /AddValidators\w*[^;]*\bSingleton\b|AddSingleton[<(][^;]*Validator\b|\bstatic\s+(?:readonly\s+)?\w*Validator\b[^;(){]*=/;

/**
 * Whether any validator may be kept from one request to the next. A container makes them anew, unless it is told not
 * to. A false sign only leaves a rule on the server that reads the clock in a constructor.
 */
export function mayKeepValidators(files: readonly FileScopes[]): boolean {
  return files.some(
    ({ scope: { file, compilation } }) =>
      !compilation.project.isTest && file.skeleton.includes("Validat") && keptValidator.test(file.skeleton),
  );
}
