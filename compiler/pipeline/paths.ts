import { relative, sep } from "node:path";

/** With forward slashes on every system, for text that is stored or compared. */
export function relativePath(from: string, to: string): string {
  return relative(from, to).replaceAll(sep, "/") || ".";
}
