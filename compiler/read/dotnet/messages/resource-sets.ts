/** Finds the resources that a class or a localiser stands for, and reads them as `ResourceManager` does. */
import { lineOfCultures } from "../../languages.js";
import type { Context } from "../context.js";
import type { ResourceSet, TypeReference } from "../declarations.js";
import { possibleNames } from "../names.js";

/** From the nearest culture that has it, or else from the neutral file. `find` looks in the texts of one culture. */
export function textIn(
  set: ResourceSet | undefined,
  key: string,
  { language, memory }: Context,
  find = (texts: ReadonlyMap<string, string>): string | undefined => texts.get(key),
): string | undefined {
  const inCulture = (culture: string): string | undefined => find(set?.textsIn(culture) ?? new Map());
  const own = lineOfCultures(language.name)
    .map(inCulture)
    .find((text) => text !== undefined);
  const translated = own ?? language.catalogue.get(key);
  // Each run has languages of its own, which must learn of the text.
  memory.holdsForThisRun();
  if (translated !== undefined) language.ownTexts.add(translated);
  return translated ?? inCulture("");
}

/** A property of the class that is generated for a `.resx` file. Its name has `_` for what a name cannot hold. */
export function propertyText(type: TypeReference, name: string, context: Context): string | undefined {
  const find = (texts: ReadonlyMap<string, string>): string | undefined =>
    texts.get(name) ?? [...texts].find(([key]) => key.replace(/\P{ID_Continue}|^(?=\d)/gu, "_") === name)?.[1];
  return textIn(setOfClass(type, context), name, context, find);
}

/**
 * The class may have another namespace than its resources, as in Visual Basic, or be made only by the build. So it
 * is paired with the set of its name that agrees most with its namespace.
 */
function setOfClass(type: TypeReference, { declarations }: Context): ResourceSet | undefined {
  if (type.kind !== "named" && type.kind !== "unresolved") return undefined;
  const names = possibleNames(type);
  const fit = (set: ResourceSet): number => Math.max(...names.map((name) => agreement(set.name, name)));
  const [best, second] = declarations.resources.filter(fit).toSorted((a, b) => fit(b) - fit(a));
  return best && second && fit(best) === fit(second) ? undefined : best;
}

function agreement(a: string, b: string): number {
  if (a === b) return Number.MAX_SAFE_INTEGER;
  const [first, second] = [a.split("."), b.split(".")];
  return first.at(-1) === second.at(-1) ? first.filter((part) => second.includes(part)).length : 0;
}

/** As `ResourceManagerStringLocalizerFactory` names it. Where the `ResourcesPath` is not known, any will do. */
export function setOfLocalizer(typeName: string, { declarations, server }: Context): ResourceSet | undefined {
  return declarations.resources.find(({ name, root, location = server.localization.resourcesPath }) => {
    const folder = location?.replace(/[\\/]/g, ".");
    if (folder === "") return name === typeName || name === `${root}.${typeName}`;
    const rest = typeName.startsWith(`${root}.`) ? typeName.slice(root.length + 1) : typeName;
    return folder === undefined ? name.endsWith(`.${rest}`) : name === `${root}.${folder}.${rest}`;
  });
}
