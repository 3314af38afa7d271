import { relative } from "node:path";
import { type Diagnostic, Diagnostics, isError, type Severity } from "../diagnostics/index.js";
import type { SourcePosition } from "../model/index.js";
import { SourceFiles } from "../read/source-files.js";
import { codeFrame } from "./code-frame.js";
import { printable, type Style, type Terminal } from "./terminal.js";

const styles: Readonly<Record<Severity, Style>> = {
  hint: "dim",
  "server-only": "cyan",
  warning: "yellow",
  error: "red",
};

/** Errors come last, where the eye lands, each with its source. The others share a remedy where they can. */
export function printDiagnostics(diagnostics: readonly Diagnostic[], terminal: Terminal): void {
  const { err } = terminal;
  const sources = new SourceFiles(new Diagnostics());
  const frameOf = (source: SourcePosition | undefined): string[] =>
    source && source.line > 0 ? codeFrame(sources.read(source.file) ?? "", source, err) : [];

  const order = Object.keys(styles);
  const sorted = diagnostics.toSorted((a, b) => order.indexOf(a.severity) - order.indexOf(b.severity));
  const groups = new Map<unknown, { lines: string[]; remedy: string }>();
  for (const diagnostic of sorted) {
    const frame = isError(diagnostic) ? frameOf(diagnostic.source) : [];
    const key = frame.length > 0 ? diagnostic : `${diagnostic.code} ${diagnostic.remedy}`;
    const group = groups.get(key) ?? { lines: [], remedy: diagnostic.remedy };
    group.lines.push(headline(diagnostic, terminal), ...frame);
    groups.set(key, group);
  }
  err.print([...groups.values()].flatMap(({ lines, remedy }) => [...lines, `  ${printable(remedy)}`, ""]));
}

function headline({ severity, code, message, source }: Diagnostic, { err, cwd }: Terminal): string {
  const place = source ? `${err.paint("bold", printable(placeOf(source, cwd)))}: ` : "";
  return `${place}${err.paint(styles[severity], severity)}: ${printable(message)} ${err.paint("dim", `[${code}]`)}`;
}

export function placeOf({ file, line, column }: SourcePosition, cwd: string): string {
  return line > 0 ? `${shortPath(file, cwd)}:${line}:${column}` : shortPath(file, cwd);
}

export function shortPath(path: string, cwd: string): string {
  const fromHere = relative(cwd, path) || ".";
  return fromHere.length <= path.length ? fromHere : path;
}
