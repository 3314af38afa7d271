/** Matches the name of a type or a rule. It is no path: `*` stands for any text, dots included. */
export function nameGlob(pattern: string): (...names: string[]) => boolean {
  const source = pattern.replace(/\{([^{}]*)\}|[\\^$.*+?()[\]{}|]/g, (found, choices: string | undefined) => {
    if (choices !== undefined) return `(?:${choices.replace(/[^\p{L}\p{N}_,]/gu, "\\$&").replaceAll(",", "|")})`;
    return found === "*" ? ".*" : found === "?" ? "." : `\\${found}`;
  });
  const regex = new RegExp(`^${source}$`, "s");
  return (...names) => names.some((name) => regex.test(name));
}
