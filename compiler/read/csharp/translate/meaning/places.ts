/** From the member names of a result to the paths at which the server files it. */
import { constant } from "../../../../model/build.js";
import type { TextPart } from "../../../../model/index.js";
import type { Site } from "../../../dotnet/checks/custom.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { MemberType } from "../../../dotnet/types/member-type.js";
import { refuse } from "../core/refusal.js";

type Path = readonly TextPart[];

/** `Lines[{i}].Sku` gives `Lines`, the value of `i`, and `Sku`. */
export function segmentsOf(parts: readonly TextPart[]): Path {
  return parts.flatMap((part, index): Path => {
    if (typeof part === "string") {
      return Array.from(part.matchAll(/\[(\d+)\]|[^.[\]]+/g), ([word, digits]) =>
        digits ? constant(Number(digits)) : word,
      );
    }
    const before = parts[index - 1];
    return typeof before === "string" && before.endsWith("[") ? [part] : refuse("a member name that is computed");
  });
}

/** JSON paths from the model. Undefined stands for the subject. */
export function placesOf(paths: readonly Path[], site: Site): (Path | undefined)[] {
  const { member, model, server } = site;
  const inJson = (path: Path): Path => respelled(path, { kind: "model", model, nullable: false }, site);
  if (!member)
    return paths.length === 0 ? [undefined] : paths.map((path) => (path.length > 0 ? inJson(path) : undefined));
  if (server.engine === "minimal" || server.engine === "miniValidation") return [undefined];
  const isOwn = (path: Path): boolean => path.length === 1 && path[0] === member.name;
  // `Validator` leaves a result where its names say. MVC takes them as names within the member.
  if (server.enters === "nothing")
    return paths.length === 0 ? [[]] : paths.map((path) => (isOwn(path) ? undefined : inJson(path)));
  const within = (path: Path): Path | undefined =>
    isOwn(path) || path.length === 0 ? undefined : inJson([member.name, ...path]);
  return paths.length === 0 ? [undefined] : paths.map(within);
}

/** A name that no member has stays as it is. */
export function respelled([segment, ...rest]: Path, type: MemberType | undefined, site: Site): Path {
  if (segment === undefined) return [];
  if (typeof segment !== "string")
    return [segment, ...respelled(rest, type?.kind === "list" ? type.item : undefined, site)];
  const member = type?.kind === "model" ? membersOf(type.model, site).find(({ name }) => name === segment) : undefined;
  return [member?.jsonName ?? segment, ...respelled(rest, member?.type, site)];
}
