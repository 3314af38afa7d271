import { resolve } from "node:path";
import { isError } from "../diagnostics/index.js";
import {
  type Diagnostic,
  type GenerateResult,
  generate,
  inspect,
  type LoadedConfig,
  read,
  scaffold,
  watch,
} from "../index.js";
import { type Flags, optionsFor } from "./options.js";
import { changePrinterFor } from "./print-changes.js";
import { printerFor, shortPath } from "./print-diagnostics.js";
import { inspectionLines } from "./print-inspection.js";
import { constantsLines, outputLines, scaffoldLines, summaryLine } from "./print-summary.js";
import { progressOn } from "./progress.js";
import { counted, type Terminal } from "./terminal.js";

export const ExitStatus = { done: 0, fault: 1, wrongUsage: 2 } as const;

function statusOf(diagnostics: readonly Diagnostic[]): number {
  return diagnostics.some(isError) ? ExitStatus.fault : ExitStatus.done;
}

export async function load(flags: Flags, { cwd, err }: Terminal): Promise<LoadedConfig> {
  const loaded = await optionsFor(flags, cwd);
  const options = loaded.options && { ...loaded.options, onProgress: progressOn(err) };
  return { ...loaded, options };
}

export async function generateCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const printChanges = changePrinterFor(flags);
  const print = (diagnostics: readonly Diagnostic[], result?: GenerateResult): void => {
    printChanges(diagnostics, terminal, Boolean(result?.outputs.length));
    if (!result?.outputs.length) {
      terminal.err.print([`${counted(diagnostics.filter(isError).length, "error")}. Nothing was written.`]);
    } else {
      const written = result.outputs.flatMap((output) =>
        outputLines(output, result.program, flags.check ?? false, terminal),
      );
      terminal.out.print([summaryLine(result.summary, terminal.out), ...constantsLines(result.program), ...written]);
    }
    if (flags.watch) terminal.out.print([terminal.out.paint("dim", "Watching for changes. Ctrl+C stops."), ""]);
  };

  if (flags.watch) {
    await watch({ load: () => load(flags, terminal), onRun: print, signal: terminal.interruption() });
    return ExitStatus.done;
  }
  const loaded = await load(flags, terminal);
  const result = loaded.options && (await generate(loaded.options));
  const { diagnostics } = result ?? loaded;
  print(diagnostics, result);
  if (!flags.scaffold || !result?.outputs.length) return statusOf(diagnostics);

  const out = flags.scaffoldOut && resolve(terminal.cwd, flags.scaffoldOut);
  const scaffolds = scaffold(result, { models: flags.scaffold, out, style: flags.scaffoldStyle }, loaded.options);
  printerFor(flags)(scaffolds.diagnostics, terminal);
  terminal.out.print(scaffoldLines(scaffolds.written, terminal));
  return statusOf([...diagnostics, ...scaffolds.diagnostics]);
}

export async function previewCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const { out, cwd } = terminal;
  const { preview } = await import("../preview/index.js");
  const printChanges = changePrinterFor(flags);
  const hasServed = await preview({
    load: () => load(flags, terminal),
    cwd,
    port: flags.port ?? 0,
    signal: terminal.interruption(),
    onRead(diagnostics, result) {
      // The page lists the rules that stay on the server.
      const shown = diagnostics.filter(({ severity }) => severity !== "server-only");
      printChanges(shown, terminal, !diagnostics.some(isError));
      if (result && !diagnostics.some(isError)) out.print([summaryLine(result.summary, out)]);
    },
    onListening: (url) =>
      out.print([`The preview is at ${out.paint("bold", url)} and follows your edits. Ctrl+C stops.`]),
  });
  return hasServed ? ExitStatus.done : ExitStatus.fault;
}

export async function inspectCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const { out, err, cwd } = terminal;
  const { options, diagnostics } = await load(flags, terminal);
  if (!options) {
    printerFor(flags)(diagnostics, terminal);
    return ExitStatus.fault;
  }
  const result = await read(options);
  const inspection = inspect(result, cwd);
  err.status("");

  if (!flags.json) out.print(inspectionLines(inspection, out));
  printerFor(flags)(result.diagnostics, terminal);
  out.print([flags.json ? JSON.stringify(inspection, null, 2) : summaryLine(result.summary, out)]);
  return statusOf(result.diagnostics);
}

export async function initCommand(flags: Flags, terminal: Terminal): Promise<number> {
  const { out, cwd } = terminal;
  const { init } = await import("../init/index.js");
  const { written, ignoredIn = [], diagnostics } = await init(cwd, flags.inputs);
  printerFor(flags)(diagnostics, terminal);
  if (!written) return ExitStatus.fault;

  const line = (lead: string, path: string, description: string): string =>
    `${lead} ${shortPath(path, cwd)} ${out.paint("dim", `(${description})`)}`;
  out.print([
    ...written.servers.map(({ input, description }) => line("Reads ", input, description)),
    ...written.clients.map(({ out: folder, description }) => line("Writes", folder, description)),
    ...ignoredIn.map((file) => `Added the output folder to what ${shortPath(file, cwd)} ignores.`),
    `Wrote ${shortPath(written.file, cwd)}. Check it, then run: npx rulecast generate`,
  ]);
  return ExitStatus.done;
}
