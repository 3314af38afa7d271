import type { Release } from "../libraries/releases.js";
import { capitalised } from "../words.js";
import { formatRules } from "./formats.js";
import { ruleIn } from "./older.js";
import type { StandardRule } from "./standard-rule.js";
import { textRules } from "./text.js";
import { valueRules } from "./values.js";

/** By the name of the decorator. */
export const standardRules: ReadonlyMap<string, StandardRule> = new Map(
  Object.entries({ ...valueRules, ...textRules, ...formatRules }),
);

/** By the name of the plain function, such as `isEmail`. */
export function ruleOfFunction(name: string, release: Release): StandardRule | undefined {
  const decorator = name === "isURL" ? "IsUrl" : capitalised(name);
  const newest = standardRules.get(decorator);
  return newest && ruleIn(release, decorator, newest);
}
