import { resolve } from "node:path";
import { modelContext, ownTargets, targets } from "../../targets/index.js";
import type { OutputConfig } from "../config/config.js";
import type { Diagnostic, Diagnostics } from "../diagnostics/index.js";
import { inFormat } from "../emit/formats/index.js";
import { Phrasebook } from "../emit/phrasebook.js";
import { runtimeFiles } from "../emit/runtime/index.js";
import { RuntimeLibrary } from "../emit/runtime/library.js";
import { Symbols } from "../emit/symbols.js";
import type { EmitContext, OutputFile, Target } from "../emit/target.js";
import { isReserved, Templates } from "../emit/templates.js";
import { toolSettings } from "../emit/tool-settings.js";
import { Memory } from "../memory/index.js";
import { relativePath } from "./paths.js";
import type { ReadResult } from "./read.js";
import { narrowedTo } from "./selection.js";
import { Session } from "./session.js";
import { loadUserTemplates, reportTakenPaths } from "./user-templates.js";

export const defaultOut = "generated";

export interface EmitOptions extends OutputConfig {
  /** What relative paths start from. */
  readonly cwd?: string;
}

export interface EmitResult {
  readonly folder: string;
  readonly files: readonly OutputFile[];
  /** What the output imports, and the application must have installed. */
  readonly packages: readonly string[];
  /** The user's templates. */
  readonly dependencies: readonly string[];
  readonly diagnostics: readonly Diagnostic[];
}

/** Turns what was read into the text of one output's files. It writes nothing. */
export function emit(input: ReadResult, options: EmitOptions = {}): Promise<EmitResult> {
  return emitIn(new Session(), input, options);
}

export async function emitIn(session: Session, input: ReadResult, options: EmitOptions): Promise<EmitResult> {
  const diagnostics = session.freshDiagnostics();
  const context = emitContext(input, options, diagnostics, session.memory);
  const chosen = new Set<Target>((options.targets ?? []).map((name) => targets[name]));
  const forServer = [...chosen].filter(({ isForServer }) => isForServer);
  const own = ownTargets(context);
  const isOnlyForServer = chosen.size > 0 && forServer.length === chosen.size && own.length === 0;
  const forClient = isOnlyForServer
    ? []
    : [...new Set([targets.js, ...chosen])].filter(({ isForServer }) => !isForServer);
  const builtIn = forClient.flatMap((target) => target.emit(context));
  reportTakenPaths(builtIn, context);
  const generated = [...builtIn, ...own];
  const format = options.format ?? "esm";
  for (const target of format === "script" ? new Set(options.targets) : []) {
    if (targets[target].needsBundler) diagnostics.report("script-needs-bundler", undefined, { target });
  }
  const withRuntimes = [...generated, ...runtimeFiles(generated, format, context)];
  // The script of a user's own target holds the frameworks that it imports, but for those that were always globals.
  const withGlobals = Object.entries(targets).filter(([name, target]) => chosen.has(target) || isReserved(name));
  const formatted = await inFormat(
    format,
    withRuntimes,
    withGlobals.map(([, target]) => target),
    context,
  );
  const modules = [...formatted, ...forServer.flatMap((target) => target.emit(context))];
  const files = [...modules, ...toolSettings(modules, context)];

  const packages = [...new Set(files.flatMap((file) => file.packages))].sort();
  const { user } = context.templates;
  const dependencies = user?.names.map((name) => user.fileOf(name)) ?? [];
  return { folder: context.folder, files, packages, dependencies, diagnostics: diagnostics.all };
}

export function emitContext(
  input: ReadResult,
  options: EmitOptions,
  diagnostics: Diagnostics,
  kept: Memory = new Memory(),
): EmitContext {
  const cwd = options.cwd ?? "";
  const folder = resolve(cwd, options.out ?? defaultOut);
  const user = options.templates === undefined ? undefined : loadUserTemplates(options.templates, cwd, diagnostics);
  const memory = kept.part(`emitting to ${folder}`, [input.root, options.templates, user?.sources]);
  const program = options.only ? narrowedTo(options.only, input.program, diagnostics, memory) : input.program;
  const symbols = new Symbols(program, memory);
  return {
    program,
    endpoints: input.program.endpoints ?? [],
    folder,
    diagnostics,
    memory,
    symbols,
    templates: memory.recall("templates", undefined, () => new Templates(user)),
    describe: (model) => modelContext(model, symbols),
    phrases: new Phrasebook(input.languages, memory),
    runtime: memory.recall("runtime", undefined, () => new RuntimeLibrary()),
    sourceName: ({ file }) => relativePath(input.root, file),
  };
}
