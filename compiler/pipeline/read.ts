import { resolve } from "node:path";
import type { ReadConfig } from "../config/config.js";
import type { PlaceOfKey } from "../config/places.js";
import type { Diagnostic } from "../diagnostics/index.js";
import { isStackOverflow, reportThrown } from "../diagnostics/thrown.js";
import type { Languages, Program } from "../model/index.js";
import { readers } from "../read/index.js";
import type { ReadRequest, ServerSettings } from "../read/reader.js";
import { accountForRules, type Summary } from "./accounting.js";
import { reportGuessedText } from "./code-pages.js";
import { applyDryRuns } from "./dry-runs/index.js";
import { distinctEndpoints, reportUnusedModelSettings, reportVariants, withPrefixes } from "./endpoints.js";
import { resolveInputs } from "./inputs.js";
import { applyLanguages } from "./languages/index.js";
import { settleLanguages } from "./languages/settle.js";
import { nameUniquely } from "./naming.js";
import { overrideRules } from "./overrides.js";
import { checkSecrets, withoutKeptComments } from "./secrets/index.js";
import { qualifiedNameOf, reachableFrom, Selection } from "./selection.js";
import { type Reading, Session } from "./session.js";

export interface ReadOptions extends ReadConfig {
  /** What relative paths start from. */
  readonly cwd?: string;
  readonly placeOfKey?: PlaceOfKey;
  /** What loading the config warned of. It is reported with the run's own diagnostics. */
  readonly configWarnings?: readonly Diagnostic[];
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ReadResult {
  readonly program: Program;
  /** Set where the config has `languages` or `messages`. */
  readonly languages?: Languages;
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
  /** The folder from which generated headers name their sources. */
  readonly root: string;
  /** Every file on which the result depends. */
  readonly dependencies: readonly string[];
}

/** Reads the server's models. It runs none of their code, and writes nothing. */
export function read(options: ReadOptions = {}): Promise<ReadResult> {
  return readIn(new Session(), options);
}

export function readIn(session: Session, options: ReadOptions): Promise<ReadResult> {
  return session.reading((reading) => readWith(reading, options));
}

async function readWith({ sources, diagnostics, memory }: Reading, options: ReadOptions): Promise<ReadResult> {
  const { placeOfKey = (): undefined => undefined, onProgress = (): void => {} } = options;
  const context = { cwd: resolve(options.cwd ?? ""), placeOfKey, diagnostics };
  for (const warning of options.configWarnings ?? []) diagnostics.add(warning);
  const inputs = inputsOf(options);
  const { files, root } = resolveInputs(inputs, context.cwd, diagnostics);
  const selection = new Selection(options.models ?? []);
  const { selects, selectsByName, excludes } = selection.forReaders;

  const spoken = await settleLanguages(options, sources, context);
  const request = { files, selects, selectsByName, excludes, settings: serverSettingsOf(options), languages: spoken };
  const found = await runReaders({ ...request, sources, diagnostics, memory, onProgress });
  const wanted = reachableFrom(found, (model) => !excludes?.(model.name, qualifiedNameOf(model)), memory);
  const named = nameUniquely(withPrefixes(withoutKeptComments(wanted)), options.rename, context);
  const { program: worded, languages } = applyLanguages(overrideRules(named, options.rules, context), spoken, context);
  const program = applyDryRuns(checkSecrets(worded, options, context), options.dryRun, context);

  if (!diagnostics.hasErrors) selection.reportUnmatched(diagnostics);
  if (!diagnostics.hasErrors && program.models.length === 0) {
    diagnostics.report("no-models", undefined, { inputs: inputs.join(", ") });
  }
  reportVariants(program, diagnostics);
  reportUnusedModelSettings(found, options, context);
  const summary = accountForRules(program, diagnostics);
  // A garbled key of a catalogue matches no message, so it is not in the program.
  const catalogues = spoken?.map(({ catalogue }) => [...catalogue]);
  reportGuessedText([program, catalogues], sources, diagnostics);
  const dependencies = [...new Set([...files, ...sources.paths])];
  return { program, languages, diagnostics: diagnostics.all, summary, root, dependencies };
}

export function inputsOf({ inputs }: ReadConfig): readonly string[] {
  return inputs?.length ? inputs : ["."];
}

function serverSettingsOf({ select, dotnet, validationPipe, keepOnServer }: ServerSettings): ServerSettings {
  return { select, dotnet, validationPipe, keepOnServer };
}

async function runReaders(request: ReadRequest): Promise<Program> {
  const programs: Program[] = [];
  const catalogues = request.languages?.map(({ name, catalogue }) => [name, catalogue]);
  for (const { sources, named, kinds, load } of readers) {
    const files = request.files.filter((file) => sources?.test(file) || named.test(file));
    const memory = request.memory.part(kinds, [request.settings, catalogues]);
    try {
      if (files.length > 0) programs.push(await (await load())({ ...request, files, memory }));
    } catch (error) {
      if (!isStackOverflow(error)) throw error;
      reportThrown(error, request.diagnostics);
    }
  }
  // A type may come from both a project's source and its assembly. The first reader knows more.
  const merged = <T extends { id: string }>(all: T[]): T[] => [
    ...new Map(all.reverse().map((t) => [t.id, t])).values(),
  ];
  return {
    models: merged(programs.flatMap(({ models }) => models)),
    enums: merged(programs.flatMap(({ enums }) => enums)),
    helpers: merged(programs.flatMap(({ helpers }) => helpers)),
    endpoints: distinctEndpoints(programs.flatMap(({ endpoints = [] }) => endpoints)),
    lockedVersions: Object.assign({}, ...programs.map(({ lockedVersions }) => lockedVersions)),
    strays: programs.flatMap(({ strays = [] }) => strays),
    constants: programs.flatMap(({ constants = [] }) => constants),
    kept: {
      names: programs.flatMap(({ kept }) => kept?.names ?? []),
      strings: programs.flatMap(({ kept }) => kept?.strings ?? []),
    },
  };
}
