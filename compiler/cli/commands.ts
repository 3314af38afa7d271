import { isError } from "../diagnostics/index.js";
import { type GenerateOptions, generate, inspect, type ReadOptions, read } from "../index.js";
import { printDiagnostics } from "./print-diagnostics.js";
import { inspectionLines } from "./print-inspection.js";
import { outputLines, summaryLine } from "./print-summary.js";
import { progressOn } from "./progress.js";
import { counted, type Terminal } from "./terminal.js";

export const ExitStatus = { done: 0, fault: 1, wrongUsage: 2 } as const;

export async function generateCommand(options: GenerateOptions, strict: boolean, terminal: Terminal): Promise<number> {
  const { out, err, cwd } = terminal;
  const { diagnostics, summary, output } = await generate({ ...options, cwd, onProgress: progressOn(err) });
  printDiagnostics(diagnostics, terminal);

  const errors = diagnostics.filter(isError).length;
  if (!output) {
    err.print([`${counted(errors, "error")}. Nothing was written.`]);
    return ExitStatus.fault;
  }
  out.print([summaryLine(summary, out), ...outputLines(output, options.check ?? false, terminal)]);
  const serverOnly = diagnostics.filter(({ severity }) => severity === "server-only").length;
  if (strict && serverOnly > 0) {
    err.print([`${err.paint("red", "error")}: --strict allows no server-only rules, and found ${serverOnly}.`]);
    return ExitStatus.fault;
  }
  return errors > 0 ? ExitStatus.fault : ExitStatus.done;
}

export async function inspectCommand(options: ReadOptions, asJson: boolean, terminal: Terminal): Promise<number> {
  const { out, err, cwd } = terminal;
  const result = await read({ ...options, cwd, onProgress: progressOn(err) });
  const inspection = inspect(result, cwd);
  err.status("");

  if (!asJson) out.print(inspectionLines(inspection, out));
  printDiagnostics(result.diagnostics, terminal);
  out.print([asJson ? JSON.stringify(inspection, null, 2) : summaryLine(result.summary, out)]);
  return result.diagnostics.some(isError) ? ExitStatus.fault : ExitStatus.done;
}
