/** What holds for all validators: the library's version, and the global options that start-up code sets. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../model/index.js";
import type { FileScopes } from "../symbols/symbols.js";
import type { Cascade } from "./plan.js";
import { cascadeSetBy } from "./walk/validator-calls.js";
import { notFollowed } from "./walk/walk.js";

export interface GlobalOptions {
  readonly cascade: Cascade;
  /** Set by an option that decides which rules run, and is not understood. */
  readonly doubt: Explanation | undefined;
  /** Whether any validator is kept from one request to the next. A container makes them anew, unless told. */
  readonly areLongLived: boolean;
  /** Whether default messages follow the culture of the request. */
  readonly translates: boolean;
}

const setting = /\bValidatorOptions\s*\.(?:\s*Global\s*\.)?\s*([\w.]+)\s*=(?![=>])\s*([^;]*)/g;

const keptValidator =
  /AddValidators\w*[^;]*\bSingleton\b|AddSingleton[<(][^;]*Validator\b|\bstatic\s+(?:readonly\s+)?\w*Validator\b[^;(){]*=/;

/** These change only what a client never sees, or what `translates` tells. */
const harmless = /^(?:Severity|ErrorCodeResolver|DisableAccessorCache|LanguageManager\.Enabled)$/;

export function readGlobalOptions(files: readonly FileScopes[], diagnostics: Diagnostics): GlobalOptions {
  const cascade: Cascade = {};
  let doubt: Explanation | undefined;
  for (const { file } of files.map(({ scope }) => scope)) {
    for (const { 0: text, 1: option = "", 2: value = "", index } of file.skeleton.matchAll(setting)) {
      const source: SourcePosition = file.position({ start: index, end: index + text.indexOf("=") });
      const mode = /^(?:[\w.]+\.)?CascadeMode\.(\w+)\s*$/.exec(value)?.[1];
      const modes = cascadeSetBy(option, mode ?? "");
      if (modes && mode) Object.assign(cascade, modes);
      else if (modes || option.startsWith("ValidatorSelectors")) doubt ??= notFollowed(option, source);
      else if (!harmless.test(option)) diagnostics.report("validator-option", source, { option });
    }
  }
  const translates = !files.some(({ scope }) =>
    /\bLanguageManager\s*\.\s*Enabled\s*=\s*false\b/.test(scope.file.skeleton),
  );
  return {
    cascade,
    doubt,
    translates,
    areLongLived: files.some(({ scope }) => keptValidator.test(scope.file.skeleton)),
  };
}
