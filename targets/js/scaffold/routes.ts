/** Respells a host's route template as the runtime's `fillRoute` takes it: `{id}`, `{id?}` and `{*path}`. */

/** What stands for a part of a route that is not known at build time. */
export const unknownPart = "{?}";

/** A constraint may hold doubled braces, as in `{zip:regex(^\d{{5}}$)}`. */
const dotnetParameter = /\{(\*{0,2})([^{}:=?]+)((?:\{\{|\}\}|[^{}])*)\}/g;

export function fromDotnetRoute(route: string): string {
  const respelled = route.replace(dotnetParameter, (_, stars: string, name: string, rest: string, at: number) => {
    if (stars !== "") return `{*${name}}`;
    const afterConstraints = rest.replace(/\(.*\)/, "");
    // A parameter with a default can be left out only at the end.
    const hasDefault = afterConstraints.includes("=") && !/\/[^{]/.test(route.slice(at + name.length + rest.length));
    return afterConstraints.endsWith("?") || hasDefault ? `{${name}?}` : `{${name}}`;
  });
  return respelled.replaceAll(unknownPart, "{unknown}");
}

/** In the spellings of path-to-regexp, old and new. */
export function fromNestRoute(route: string): string {
  return route
    .replace(/\{([/.]?):(\w+)\}/g, "$1:$2?")
    .replace(/\{(\/?)\*(\w+)\}/g, "$1*$2")
    .replace(/\{[^{}]*\}(?![^(]*\))/g, "")
    .replace(
      /\\:|:(\w+)(?:\([^)]*\))?([?*+]?)|\(\.\*\)|\*(\w*)/g,
      (found, name?: string, mark?: string, rest?: string) => {
        if (found === "\\:") return ":";
        if (name === undefined) return `{*${rest || "path"}}`;
        return mark === "*" || mark === "+" ? `{*${name}}` : `{${name}${mark}}`;
      },
    );
}

export function parametersIn(route: string): string[] {
  return Array.from(route.matchAll(/\{\*?([^{}?]+)\??\}/g), ([, name = ""]) => name);
}
