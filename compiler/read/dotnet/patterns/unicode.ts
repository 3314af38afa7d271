import { decodeRuns, includes, type Ranges, subtract, union, unitsIn } from "./ranges.js";
import { blockRuns, caseGroups, categoryRuns, shorthandRuns } from "./unicode.table.js";

/** A class that is too large to spell out in a pattern. */
export interface NamedClass {
  /** What follows the backslash: `d`, `p{Lu}`. */
  readonly name: string;
  readonly units: Ranges;
}

/** Groups of letters that are equal where case is ignored. */
export type Casing = readonly string[];

const shorthands = new Map([...shorthandRuns].map(([name, runs]) => [name, decodeRuns(runs)]));
export const wordUnits: Ranges = shorthands.get("w") ?? [];
const casedCategories = ["Lu", "Ll", "Lt"];

export function shorthand(name: string): NamedClass | undefined {
  const units = shorthands.get(name);
  return units && { name, units };
}

export function category(name: string, ignoreCase: boolean): NamedClass | undefined {
  const unitsOf = (key: string): Ranges => decodeRuns(categoryRuns.get(key) ?? "");
  if (ignoreCase && casedCategories.includes(name)) {
    return { name: "p{LC}", units: union(...casedCategories.map(unitsOf)) };
  }
  return categoryRuns.has(name) ? { name: `p{${name}}`, units: unitsOf(name) } : undefined;
}

export function block(name: string): Ranges | undefined {
  const runs = blockRuns.get(name);
  return runs === undefined ? undefined : decodeRuns(runs);
}

/** Whether the character can be part of a group's name. No such character may be escaped at will. */
export function isNameCharacter(character: string): boolean {
  return /\u200c|\u200d/.test(character) || includes(wordUnits, character.charCodeAt(0));
}

/** Cultures differ only in what they make of the dotted and the dotless i. The invariant culture's name is empty. */
export function casingOf(culture: string): Casing {
  const groupsOfI = culture === "" ? ["Ii"] : /^(tr|az)(-|$)/i.test(culture) ? ["Iı", "iİ"] : ["Iiİ"];
  return [...caseGroups.split(" ").filter((group) => group !== "Ii"), ...groupsOfI];
}

/** The letters that a set lacks, though it has them in another case. */
export function otherCases(set: Ranges, casing: Casing): Ranges {
  const found = casing.filter((group) => [...group].some((letter) => includes(set, letter.charCodeAt(0))));
  return subtract(unitsIn(found.join("")), set);
}
