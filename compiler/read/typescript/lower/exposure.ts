/** `@Expose`, `@Exclude`, and the options that they share with `@Transform`: which members of a body are read. */
import { optionOf, Unknown, type Value } from "../evaluate/values.js";
import { type OfKind, ofKind, type Registration } from "../metadata/registration.js";
import type { Pipe } from "../pipes/options.js";
import { words } from "../words.js";

/** An exposed field is read even when it is missing, an excluded one never. */
export type Exposure = "sent" | "exposed" | "excluded";

/** NestJS strips these from a body. */
const strippedNames = words("constructor prototype __proto__");

export function exposureOf(
  name: string,
  registrations: readonly Registration[],
  pipe: Pipe,
  takesUndeclared: boolean,
): Exposure {
  const exposures = ofKind(registrations, "expose");
  const last = exposures.at(-1);
  if (strippedNames.has(name) || ofKind(registrations, "exclude").some(isForInput)) return "excluded";
  if (last && !isInGroups(last.options, pipe)) return "excluded";
  if (exposures.some(isForInput)) return "exposed";
  return takesUndeclared ? "sent" : "excluded";
}

export function transformerOptionsOf(registration: Registration): Value[] {
  const [own] = ofKind([registration], "transform", "expose", "exclude");
  return own ? ["name", "groups", "toClassOnly", "toPlainOnly"].flatMap((name) => optionOf(own.options, name)) : [];
}

function isForInput({ options }: { readonly options: Value }): boolean {
  return optionOf(options, "toClassOnly") === true || optionOf(options, "toPlainOnly") !== true;
}

function isInGroups(options: Value, { transformOptions: { groups: selected = [] } }: Pipe): boolean {
  const groups = optionOf(options, "groups");
  if (!Array.isArray(groups) || groups.some((group) => group instanceof Unknown)) return true;
  return selected.length > 0 ? selected.some((group) => groups.includes(group)) : groups.length === 0;
}

export function appliesToClass(transform: OfKind<"transform">, pipe: Pipe): boolean {
  return isForInput(transform) && isInGroups(transform.options, pipe);
}

/** Whether it changes a member when an instance is turned into plain data. An `@Expose` does so only by a name. */
export function appliesToPlain({ kind, options }: OfKind<"transform" | "expose" | "exclude">): boolean {
  const isForOutput = optionOf(options, "toPlainOnly") === true || optionOf(options, "toClassOnly") !== true;
  return isForOutput && (kind !== "expose" || optionOf(options, "name") !== undefined);
}

/** `@Exclude()` on the class itself. It is not inherited. */
export function excludesAll(own: readonly Registration[]): boolean {
  const has = (kind: "expose" | "exclude"): boolean => ofKind(own, kind).some(({ property }) => property === undefined);
  return has("exclude") && !has("expose");
}

/** The names that `@Expose({ name })` gives, by property. They hold on input even under `toPlainOnly`. */
export function aliasesIn(registrations: readonly Registration[]): Map<string | undefined, string> {
  const names = new Map(
    ofKind(registrations, "expose").map(({ property, options }) => [property, optionOf(options, "name")]),
  );
  const isAlias = (entry: [string | undefined, Value]): entry is [string, string] =>
    typeof entry[1] === "string" && entry[1] !== "" && entry[1] !== entry[0];
  return new Map([...names].filter(isAlias));
}

export interface JsonNames {
  readonly jsonName: string;
  /** A second name under which a body may send the field. */
  readonly otherName: string | undefined;
  /** Whether another field goes by one of the names too. */
  readonly isContested: boolean;
}

export function jsonNamesOf(
  name: string,
  exposure: Exposure,
  aliases: ReadonlyMap<string | undefined, string>,
  declared: ReadonlySet<string>,
): JsonNames {
  const alias = aliases.get(name);
  const isTaken = [...aliases].some(([owner, each]) => owner !== name && (each === name || each === alias));
  const isContested = isTaken || (alias !== undefined && declared.has(alias));
  if (alias !== undefined && exposure === "exposed" && !isContested)
    return { jsonName: alias, otherName: name, isContested };
  return { jsonName: name, otherName: alias, isContested };
}
