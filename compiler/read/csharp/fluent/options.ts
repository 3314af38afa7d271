/** What start-up code sets for all validators. */
import { basename } from "node:path";
import { type Diagnostics, serverOnly } from "../../../diagnostics/index.js";
import type { Explanation, SourcePosition } from "../../../model/index.js";
import type { FileScopes } from "../symbols/symbols.js";
import type { SourceFile } from "../text/source-file.js";
import type { Cascade } from "./plan.js";
import { cascadeSetBy } from "./walk/validator-calls.js";
import { notFollowed } from "./walk/walk.js";

export interface GlobalOptions {
  readonly cascade: Cascade;
  /** Set by an option that decides which rules run, and is not understood. */
  readonly doubt: Explanation | undefined;
  /** Set if MVC is told to run validators in place of attributes. */
  readonly attributesDoubt: Explanation | undefined;
  /** Whether any validator is kept from one request to the next. A container makes them anew, unless told. */
  readonly areLongLived: boolean;
  /** Whether default messages follow the culture of the request. */
  readonly translates: boolean;
}

const keptValidator =
  /AddValidators\w*[^;]*\bSingleton\b|AddSingleton[<(][^;]*Validator\b|\bstatic\s+(?:readonly\s+)?\w*Validator\b[^;(){]*=/;

/** These change only what a client never sees, or what `translates` tells. */
const harmless = /^(?:Severity|ErrorCodeResolver|DisableAccessorCache|LanguageManager\.Enabled)$/;

/** FluentValidation.AspNetCore has had two names for it, and SharpGrip's successor has a third. */
const attributesOff =
  /\b(?:(?:DisableDataAnnotationsValidation|DisableBuiltInModelValidation)\s*=\s*true|RunDefaultMvcValidationAfter\w+\s*=\s*false)\b/;

const implicitChildren = /\bImplicitlyValidateChildProperties\s*=\s*true\b/;

export function readGlobalOptions(scopes: readonly FileScopes[], diagnostics: Diagnostics): GlobalOptions {
  const files = scopes.map(({ scope }) => scope.file).filter(({ skeleton }) => skeleton.includes("Validat"));
  const cascade: Cascade = {};
  let doubt: Explanation | undefined;
  for (const { option, value, source } of files.flatMap(settingsIn)) {
    const mode = /^(?:[\w.]+\.)?CascadeMode\.(\w+)$/.exec(value)?.[1];
    const modes = cascadeSetBy(option, mode ?? "");
    if (modes && mode) Object.assign(cascade, modes);
    else if (modes || option.startsWith("ValidatorSelectors")) doubt ??= notFollowed(option, source);
    else if (!harmless.test(option)) diagnostics.report("validator-option", source, { option });
  }
  const [off, implicit] = [firstIn(files, attributesOff), firstIn(files, implicitChildren)];
  if (implicit) diagnostics.report("validator-implicit-children", implicit);
  return {
    cascade,
    doubt,
    attributesDoubt: off && serverOnly("validator-attributes-off", { place: `${basename(off.file)}:${off.line}` }),
    translates: !files.some(({ skeleton }) => /\bLanguageManager\s*\.\s*Enabled\s*=\s*false\b/.test(skeleton)),
    areLongLived: files.some(({ skeleton }) => keptValidator.test(skeleton)),
  };
}

interface Setting {
  readonly option: string;
  readonly value: string;
  readonly source: SourcePosition;
}

/** The assignments to `ValidatorOptions.Global`, also through a variable that holds it. */
function settingsIn(file: SourceFile): Setting[] {
  if (!file.skeleton.includes("ValidatorOptions")) return [];
  const variables = file.skeleton.matchAll(/(\w+)\s*=\s*[\w.]*\bValidatorOptions\s*\.\s*Global\s*;/g);
  const holders = [String.raw`ValidatorOptions(?:\s*\.\s*Global)?`, ...Array.from(variables, ([, name]) => name)];
  const setting = new RegExp(String.raw`\b(?:${holders.join("|")})\s*\.\s*([\w.]+)\s*=(?![=>])([^;]*)`, "g");
  return Array.from(file.skeleton.matchAll(setting), ({ 0: text, 1: option = "", 2: value = "", index }) => ({
    option,
    value: value.trim(),
    source: file.position({ start: index, end: index + text.indexOf("=") }),
  }));
}

function firstIn(files: readonly SourceFile[], pattern: RegExp): SourcePosition | undefined {
  for (const file of files) {
    const found = pattern.exec(file.skeleton);
    if (found) return file.position({ start: found.index, end: found.index + found[0].length });
  }
  return undefined;
}
