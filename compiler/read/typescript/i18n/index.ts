/** Messages that are keys of nestjs-i18n. Its exception filter looks each message up, and fills in the text. */
import { dirname } from "node:path";
import { call, constant } from "../../../model/build.js";
import type { Expression, Message, SourcePosition, TextPart } from "../../../model/index.js";
import { withTranslations } from "../../../model/texts.js";
import { cached } from "../../cached.js";
import { type Language, languageNamed, lineOfCultures } from "../../languages.js";
import type { ReadRequest } from "../../reader.js";
import type { ProjectEvaluator } from "../evaluate/evaluator.js";
import { packageAround } from "../server/files.js";
import { readCatalogues, spelled, type Texts } from "./catalogues.js";
import { formatted, type TextArguments } from "./format.js";
import { type I18nSetup, setupsIn } from "./setup.js";

/** The rule whose message it is. */
export interface Occasion {
  readonly property: string;
  readonly value: Expression;
  readonly source: SourcePosition;
}

/** What `i18nValidationMessage` gives. */
const keyWithArguments = /^([^|]+)\|(\{.*\})$/s;

/** The exports by which an application has its messages looked up. */
const translatesErrors = /\b(?:I18nValidationExceptionFilter|formatI18nErrors)\b/;

export class I18nMessages {
  readonly #request: ReadRequest;
  readonly #catalogues = new Map<I18nSetup, ReadonlyMap<string, Texts>>();
  #setups: readonly I18nSetup[] = [];
  #looksUpAll = false;

  constructor(request: ReadRequest) {
    this.#request = request;
  }

  findSetups(files: readonly string[], evaluator: ProjectEvaluator): void {
    const { sources } = this.#request;
    this.#setups = files.flatMap((file) => setupsIn(file, evaluator));
    this.#looksUpAll = this.#setups.length > 0 && files.some((file) => translatesErrors.test(sources.read(file) ?? ""));
  }

  /** Undefined for a message that is no key. */
  translate(text: string, { property, value, source }: Occasion): Message | undefined {
    const { languages, diagnostics, memory } = this.#request;
    const [, key = text, json] = keyWithArguments.exec(text) ?? [];
    const given = json === undefined ? undefined : parsed(json);
    if (!given && !this.#looksUpAll) return undefined;
    memory.holdsForThisRun();
    const setup = this.#setupFor(source.file);
    const [own = languageNamed("en"), ...others] = languages ?? [];
    // A request that names no language gets the fallback.
    const ownName = setup?.fallbackLanguage ?? own.name;
    const textIn = (language: Language): string | undefined =>
      language.catalogue.get(key) ?? this.#textOf(key, language === own ? ownName : language.name, setup);
    const standard = textIn(own);
    if (!given && standard === undefined && !others.some(textIn)) return undefined;
    if (standard === undefined) diagnostics.report("message-key", source, { key });
    const values: TextArguments = {
      known: { property, ...given, constraints: { ...Object(given?.["constraints"]) } },
      value: call("i18nValueText", value, constant(given !== undefined)),
    };
    const partsIn = (language: Language): readonly TextPart[] => {
      const found = textIn(language);
      const parts = formatted(found ?? standard ?? key, values);
      if (!parts) diagnostics.report("i18n-text-unfilled", source, { key });
      if (parts && found)
        language.ownTexts.add(parts.map((part) => (typeof part === "string" ? part : "{0}")).join(""));
      return joined(parts ?? [key]);
    };
    const translations = Object.fromEntries(others.map((language) => [language.name, partsIn(language)]));
    return withTranslations({ parts: partsIn(own) }, translations);
  }

  #setupFor(file: string): I18nSetup | undefined {
    const packageOf = (path: string): string | undefined => packageAround(dirname(path), this.#request.sources);
    const [only, other] = this.#setups;
    return other ? this.#setups.find(({ source }) => packageOf(source.file) === packageOf(file)) : only;
  }

  #textOf(key: string, language: string, setup: I18nSetup | undefined): string | undefined {
    const folder = setup?.folder;
    if (!setup || folder === undefined) return undefined;
    const all = cached(this.#catalogues, setup, () => readCatalogues(folder, setup.includesSubfolders, this.#request));
    return lineOfCultures(spelled(language))
      .map((name) => all.get(name)?.get(key))
      .find(Boolean);
  }
}

function parsed(json: string): Record<string, unknown> | undefined {
  try {
    return JSON.parse(json);
  } catch {
    return undefined;
  }
}

function joined(parts: readonly TextPart[]): TextPart[] {
  return parts.every((part) => typeof part === "string")
    ? [parts.join("")]
    : [{ kind: "text", parts: parts.filter(Boolean) }];
}
