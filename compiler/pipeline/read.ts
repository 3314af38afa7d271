import { type Diagnostic, Diagnostics } from "../diagnostics/index.js";
import type { Program } from "../model/index.js";
import { readers } from "../read/index.js";
import type { ReadRequest, ServerSettings } from "../read/reader.js";
import { SourceFiles } from "../read/source-files.js";
import { reportServerOnly, type Summary, summarize } from "./accounting.js";
import { resolveInputs } from "./inputs.js";
import { nameUniquely } from "./naming.js";
import { reachableFrom, Selection } from "./selection.js";

export interface ReadOptions {
  /** Files, folders, globs and project files. The default is the current folder. */
  readonly inputs?: readonly string[];
  /** Globs over type names. One that begins with `!` leaves types out. */
  readonly models?: readonly string[];
  readonly settings?: ServerSettings;
  /** What relative paths start from. */
  readonly cwd?: string;
  readonly onProgress?: (done: number, total: number) => void;
}

export interface ReadResult {
  readonly program: Program;
  readonly diagnostics: readonly Diagnostic[];
  readonly summary: Summary;
  /** The folder from which generated headers name their sources. */
  readonly root: string;
}

/** Reads the server's models. It runs none of their code, and writes nothing. */
export async function read(options: ReadOptions = {}): Promise<ReadResult> {
  const { models = [], settings = {}, cwd = process.cwd(), onProgress = (): void => {} } = options;
  const inputs = options.inputs?.length ? options.inputs : ["."];
  const diagnostics = new Diagnostics();
  const { files, root } = resolveInputs(inputs, cwd, diagnostics);
  const selection = new Selection(models);
  const { selects, excludes } = selection.forReaders;

  const sources = new SourceFiles(diagnostics);
  const found = await runReaders({ files, selects, excludes, settings, sources, diagnostics, onProgress });
  const wanted = reachableFrom(found, ({ name, qualifiers }) => !excludes?.(name, [...qualifiers, name].join(".")));
  const program = nameUniquely(wanted, diagnostics);

  if (!diagnostics.hasErrors) selection.reportUnmatched(diagnostics);
  if (!diagnostics.hasErrors && program.models.length === 0) {
    diagnostics.report("no-models", undefined, { inputs: inputs.join(", ") });
  }
  reportServerOnly(program, diagnostics);
  return { program, diagnostics: diagnostics.all, summary: summarize(program), root };
}

async function runReaders(request: ReadRequest): Promise<Program> {
  const programs: Program[] = [];
  for (const { sources, named, load } of readers) {
    const files = request.files.filter((file) => sources?.test(file) || named.test(file));
    if (files.length > 0) programs.push(await (await load())({ ...request, files }));
  }
  // A type may come from both a project's source and its assembly. The first reader knows more.
  const merged = <T extends { id: string }>(all: T[]): T[] => [
    ...new Map(all.reverse().map((t) => [t.id, t])).values(),
  ];
  return {
    models: merged(programs.flatMap(({ models }) => models)),
    enums: merged(programs.flatMap(({ enums }) => enums)),
    helpers: merged(programs.flatMap(({ helpers }) => helpers)),
  };
}
