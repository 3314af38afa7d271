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

/** `@Exclude()` on the class itself. It is not inherited. */
export function excludesAll(own: readonly Registration[]): boolean {
  const has = (kind: "expose" | "exclude"): boolean => ofKind(own, kind).some(({ property }) => property === undefined);
  return has("exclude") && !has("expose");
}
