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

export function printerFor(reporter: string | undefined): typeof printDiagnostics {
  return reporter === "msbuild" ? printForMsbuild : printDiagnostics;
}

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

/** For a build tool, which adds severity and colour of its own. */
export function plainDiagnostic({ code, message, remedy, source }: Diagnostic, cwd: string): string {
  return printable(`${source ? `${placeOf(source, cwd)}: ` : ""}${message} [${code}] ${remedy}`);
}

/** In the form that MSBuild takes for its own errors and warnings. It has none for a hint. */
function printForMsbuild(diagnostics: readonly Diagnostic[], { err }: Terminal): void {
  const lines = diagnostics.map(({ severity, code, message, remedy, source }) => {
    const origin = source ? source.file + (source.line > 0 ? `(${source.line},${source.column})` : "") : "rulecast";
    const category = severity === "server-only" ? "warning" : severity;
    return printable(`${origin}: ${category} rulecast-${code}: ${message} ${remedy}`);
  });
  err.print(lines);
}

function placeOf({ file, line, column }: SourcePosition, cwd: string): string {
  return line > 0 ? `${shortPath(file, cwd)}:${line}:${column}` : shortPath(file, cwd);
}

export function shortPath(path: string, cwd: string): string {
  const fromHere = relative(cwd, path) || ".";
  return fromHere.length <= path.length ? fromHere : path;
}
