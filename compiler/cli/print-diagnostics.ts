import { relative } from "node:path";
import { type Diagnostic, Diagnostics, isError, type Severity } from "../diagnostics/index.js";
import type { SourcePosition } from "../model/index.js";
import { SourceFiles } from "../read/source-files.js";
import { codeFrame } from "./code-frame.js";
import type { Flags } from "./options.js";
import { counted, grouped, printable, type Style, type Terminal } from "./terminal.js";

export type Printer = (diagnostics: readonly Diagnostic[], terminal: Terminal) => void;

/** In the order of their weight. */
const styles: Readonly<Record<Severity, Style>> = {
  error: "red",
  warning: "yellow",
  "server-only": "cyan",
  hint: "dim",
};

/** What is no error is cut to fit this many lines, as far as one place of each kind allows. */
const screenLines = 70;

/** From the roomiest to the tightest. */
const layouts = [
  { places: 5, isSpaced: true },
  { places: 3, isSpaced: true },
  { places: 2, isSpaced: true },
  { places: 1, isSpaced: true },
  { places: 1, isSpaced: false },
] as const;

interface Layout {
  /** How many diagnostics of each kind are shown. */
  readonly places: number;
  readonly isSpaced: boolean;
}

export function printerFor({ reporter, verbose }: Pick<Flags, "reporter" | "verbose">): Printer {
  if (reporter === "msbuild") return printForMsbuild;
  return (diagnostics, terminal) => terminal.err.print(linesOf(diagnostics, verbose ?? false, terminal));
}

/** Errors come first, each with its source. The others are grouped by kind. */
function linesOf(diagnostics: readonly Diagnostic[], isVerbose: boolean, terminal: Terminal): string[] {
  const errors = errorLines(diagnostics.filter(isError), terminal);
  const kinds = kindsOf(diagnostics.filter((diagnostic) => !isError(diagnostic)));
  let lines: string[] = [];
  for (const layout of isVerbose ? [{ places: Infinity, isSpaced: true }] : layouts) {
    lines = kinds.flatMap((kind) => kindLines(kind, layout, terminal));
    if (kinds.some((kind) => kind.length > layout.places)) lines.push(totalLine(kinds.flat()), "");
    if (lines.length <= screenLines) break;
  }
  return [...errors, ...lines];
}

function errorLines(errors: readonly Diagnostic[], terminal: Terminal): string[] {
  const sources = new SourceFiles(new Diagnostics());
  const frameOf = ({ source }: Diagnostic): string[] =>
    source && source.line > 0 ? codeFrame(sources.read(source.file) ?? "", source, terminal.err) : [];
  // Those without a frame, such as stale files, share their remedy.
  const groups = groupsOf(errors, (error) => (error.source?.line ? error : `${error.code} ${error.remedy}`));
  return groups.flatMap((group) => [
    ...group.flatMap((error) => [headline(error, terminal), ...frameOf(error)]),
    ...remedyLine(group),
    "",
  ]);
}

/** The weightiest first, and among equals the commonest. */
function kindsOf(diagnostics: readonly Diagnostic[]): Diagnostic[][] {
  const order = Object.keys(styles);
  const rank = ([first]: readonly Diagnostic[]): number => order.indexOf(first?.severity ?? "");
  const kinds = groupsOf(diagnostics, ({ severity, code }) => `${severity} ${code}`);
  return kinds.sort((a, b) => rank(a) - rank(b) || b.length - a.length);
}

function groupsOf(diagnostics: readonly Diagnostic[], keyOf: (diagnostic: Diagnostic) => unknown): Diagnostic[][] {
  const groups = new Map<unknown, Diagnostic[]>();
  for (const diagnostic of diagnostics) {
    const key = keyOf(diagnostic);
    if (!groups.get(key)?.push(diagnostic)) groups.set(key, [diagnostic]);
  }
  return [...groups.values()];
}

function kindLines(kind: readonly Diagnostic[], { places, isSpaced }: Layout, terminal: Terminal): string[] {
  const shown = groupsOf(kind.slice(0, places), ({ remedy }) => remedy);
  const lines = shown.flatMap((group) => [...group.map((each) => headline(each, terminal)), ...remedyLine(group)]);
  if (kind.length > places) {
    const more = `  …and ${grouped(kind.length - places)} more of this kind, ${grouped(kind.length)} in all.`;
    lines.splice(-1, 0, terminal.err.paint("dim", more));
  }
  return isSpaced ? [...lines, ""] : lines;
}

function remedyLine([first]: readonly Diagnostic[]): string[] {
  return first ? [`  ${printable(first.remedy)}`] : [];
}

function totalLine(diagnostics: readonly Diagnostic[]): string {
  const nouns = { warning: "warning", "server-only": "server-only rule", hint: "hint" };
  const counts = Object.entries(nouns).flatMap(([severity, noun]) => {
    const { length } = diagnostics.filter((diagnostic) => diagnostic.severity === severity);
    return length > 0 ? counted(length, noun) : [];
  });
  return `In all: ${counts.join(", ")}. Add --verbose to list each one.`;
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

export function placeOf({ file, line, column }: SourcePosition, cwd: string): string {
  return line > 0 ? `${shortPath(file, cwd)}:${line}:${column}` : shortPath(file, cwd);
}

export function shortPath(path: string, cwd: string): string {
  const fromHere = relative(cwd, path) || ".";
  return fromHere.length <= path.length ? fromHere : path;
}
