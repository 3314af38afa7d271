import type { SourcePosition } from "../model/index.js";
import { type Channel, printable } from "./terminal.js";

const widest = 110;

/** The line of a position, after the line before it, with the position underlined. */
export function codeFrame(text: string, { line, column, length = 1 }: SourcePosition, channel: Channel): string[] {
  const lines = text.split(/\r\n|[\r\n]/);
  const own = lines[line - 1];
  if (own === undefined) return [];

  // A minified file has one endless line: show the part that matters.
  const start = column > widest ? column - widest / 2 : 0;
  const excerpt = (whole: string): string => printable(whole.slice(start, start + widest)).replaceAll("\t", "    ");
  const gutter = (label: string): string => channel.paint("dim", `  ${label.padStart(String(line).length)} |`);
  const lead = excerpt(own.slice(0, column - 1)).length;
  const underline = "^".repeat(Math.max(1, Math.min(length, excerpt(own).length - lead)));
  const before = lines[line - 2];
  return [
    ...(before?.trim() ? [`${gutter(String(line - 1))} ${excerpt(before)}`] : []),
    `${gutter(String(line))} ${excerpt(own)}`,
    `${gutter("")} ${" ".repeat(lead)}${channel.paint("red", underline)}`,
  ];
}
