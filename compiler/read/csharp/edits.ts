/** Which types an edit can change. It goes by names in the text, so it errs on the side of too many. */
import type { Codebase } from "./codebase.js";
import type { Compilation, FileScopes, SourceType } from "./symbols/symbols.js";
import type { Block } from "./text/outline.js";

/** What bears on the meaning of names in every file. While it stays the same, `typesAffected` holds. */
export function surfaceOf({ files, types }: Codebase): unknown {
  return {
    types: Array.from(types.values(), ({ fullName, parts }) => [
      fullName,
      ...parts.map(({ scope }) => scope.file.path),
    ]),
    namespaces: files.flatMap(({ scope }) => namespacesIn(scope.file.outline)),
    projects: compilationsOf(files).map(({ project, visible, globalUsings }) => ({
      assemblies: project.assemblies,
      visible: visible.map(({ name }) => name),
      globalUsings,
    })),
  };
}

/** The types of the edited files, and of all files that name one of those, directly or through others. */
export function typesAffected({ files, edited }: Codebase): SourceType[] {
  if (edited.length === files.length) return files.flatMap(typesOf);
  const affected = new Set(edited);
  const namedEverywhere = compilationsOf(files).flatMap(({ globalUsings }) => globalUsings.map(({ target }) => target));
  for (let latest = edited; latest.length > 0; ) {
    const names = mentionOf(latest.flatMap(typesOf));
    if (names.test(namedEverywhere.join(" "))) return files.flatMap(typesOf);
    latest = files.filter((file) => !affected.has(file) && names.test(file.scope.file.text));
    for (const file of latest) affected.add(file);
  }
  return [...affected].flatMap(typesOf);
}

function namespacesIn({ namespaces }: Block): string[] {
  return namespaces.flatMap((inner) => [inner.names.join("."), ...namespacesIn(inner)]);
}

function compilationsOf(files: readonly FileScopes[]): Compilation[] {
  return [...new Set(files.map(({ scope }) => scope.compilation))];
}

function typesOf({ parts }: FileScopes): SourceType[] {
  return parts.flatMap(({ scope: { container } }) => (container?.kind === "source" ? container : []));
}

/** A nested type is reached through its outer one. An attribute is named without its suffix. */
function mentionOf(types: readonly SourceType[]): RegExp {
  const names = new Set(types.filter(({ outer }) => !outer).map(({ name }) => name.replace(/(?<=.)Attribute$/, "")));
  return names.size === 0 ? /(?!)/ : new RegExp(String.raw`(?<!\w)(?:${[...names].join("|")})(?:Attribute)?(?!\w)`);
}
