/** Under `--watch` and in the preview, each run after the first prints only what is new, and what is gone. */
import { type Diagnostic, isError } from "../diagnostics/index.js";
import type { Flags } from "./options.js";
import { type Printer, printerFor } from "./print-diagnostics.js";
import { grouped, printable } from "./terminal.js";

const mostGone = 5;

/** `isComplete` is false for a run that an error has cut short. What that one does not report is not gone. */
export type ChangePrinter = (...run: [...Parameters<Printer>, isComplete: boolean]) => void;

export function changePrinterFor(flags: Pick<Flags, "reporter" | "verbose">): ChangePrinter {
  const print = printerFor(flags);
  // An editor that reads MSBuild's form replaces its whole list with each run.
  if (flags.reporter === "msbuild") return print;
  let standing: readonly Diagnostic[] = [];
  return (diagnostics, terminal, isComplete) => {
    const { err } = terminal;
    // An error keeps the output from being written, so it is repeated while it lasts.
    const fresh = new Set(without(diagnostics, standing));
    print(
      diagnostics.filter((each) => isError(each) || fresh.has(each)),
      terminal,
    );
    const gone = without(standing, diagnostics).filter((each) => isComplete || isError(each));
    const shown = flags.verbose ? gone : gone.slice(0, mostGone);
    err.print(shown.map(({ message, code }) => `${err.paint("green", "gone")}: ${printable(message)} [${code}]`));
    if (gone.length > shown.length) err.print([`…and ${grouped(gone.length - shown.length)} more are gone.`]);
    standing = [...without(standing, gone), ...fresh];
  };
}

/** Lines move with every edit, so they are no part of what makes a diagnostic the same one. Repeats count. */
function without(diagnostics: readonly Diagnostic[], others: readonly Diagnostic[]): Diagnostic[] {
  const keyOf = ({ code, message, source }: Diagnostic): string =>
    `${source?.file} ${code} ${message.replace(/(?<=\.\w+:|\(line )\d+/g, "")}`;
  const counts = new Map<string, number>();
  for (const key of others.map(keyOf)) counts.set(key, (counts.get(key) ?? 0) + 1);
  return diagnostics.filter((diagnostic) => {
    const key = keyOf(diagnostic);
    const count = counts.get(key) ?? 0;
    counts.set(key, count - 1);
    return count <= 0;
  });
}
