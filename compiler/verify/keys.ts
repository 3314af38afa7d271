/** From the keys under which a server files errors to paths in a body. */
import type { DescribedField, DescribedModel, DescribedType } from "./bodies/description.js";
import { type Path, valueAt } from "./bodies/edits.js";

type Objects = DescribedModel["objects"];

export function splitKey(key: string): Path {
  const segments = key.matchAll(/\['(.*?)'\]|\[(\d+)\]|([^.[\]]+)/g);
  return [...segments].map(([, quoted, position, name]) => quoted ?? name ?? Number(position));
}

/** Turns `Rooms`, `1`, `Value`, `Label` into JSON names and the dictionary's key. */
export function toJsonPath([segment, ...rest]: Path, type: DescribedType, value: unknown, objects: Objects): Path {
  if (segment === undefined) return [];
  const below = (key: string | number, segments: Path, held: DescribedType): Path => [
    key,
    ...toJsonPath(segments, held, valueAt(value, [key]), objects),
  ];
  // FluentValidation names the `Value` of a `Nullable<T>`, which is no place in the body.
  if (segment === "Value" && !["list", "dictionary", "object"].includes(type.kind))
    return toJsonPath(rest, type, value, objects);
  if (type.kind === "list") return below(segment, rest, type.item);
  if (type.kind === "dictionary") {
    // MVC counts the entries. Parsers and other validators name the key.
    const isEntry = typeof segment === "number" && (rest[0] === "Value" || rest[0] === "Key");
    const key = isEntry ? Object.keys(value ?? {})[segment] : undefined;
    return key === undefined ? below(String(segment), rest, type.item) : below(key, rest.slice(1), type.item);
  }
  // NestJS takes a list in place of an object, and names its positions as members.
  if (Array.isArray(value) && /^\d+$/.test(String(segment))) return below(Number(segment), rest, type);
  const field = fieldsOfAnyVariant(type, objects).find((each) => namesOf(each).includes(String(segment)));
  return field ? below(field.name, rest, field.type) : [segment, ...rest];
}

/** Newtonsoft may have read into a value of the wrong kind before it complains; the fault is that value's. */
export function withinType([segment, ...rest]: Path, type: DescribedType, objects: Objects): Path {
  if (segment === undefined || (type.kind === "list" && typeof segment !== "number")) return [];
  if ("item" in type) return [segment, ...withinType(rest, type.item, objects)];
  if (type.kind !== "object") return [];
  const field = objects[type.name]?.find(({ name }) => name === segment);
  return [segment, ...(field ? withinType(rest, field.type, objects) : rest)];
}

/** A key may begin with the name of a parameter or a property, which is no part of the body. */
export function pathOfKey(key: string, model: DescribedModel, body: unknown): Path {
  const segments = splitKey(key.replace(/^\$/, ""));
  const hasPrefix = !isMember(segments[0], model) && isMember(segments[1], model);
  return toJsonPath(hasPrefix ? segments.slice(1) : segments, model.type, body, model.objects);
}

/** A fault of the whole body is filed under the parameter's name, or under a name of the host's own. */
export function unboundPathOfKey(key: string, model: DescribedModel, body: unknown): Path {
  const path = withinType(pathOfKey(key, model, body), model.type, model.objects);
  return isMember(path[0], model) ? path : [];
}

export function isMember(segment: string | number | undefined, { type, objects }: DescribedModel): boolean {
  if (segment === undefined) return false;
  const wanted = String(segment).toLowerCase();
  return fieldsOfAnyVariant(type, objects).some((field) =>
    namesOf(field).some((name) => name.toLowerCase() === wanted),
  );
}

export function fieldsOfAnyVariant(type: DescribedType, objects: Objects): DescribedField[] {
  if (type.kind !== "object") return [];
  return [type, ...(type.variants ?? [])].flatMap(({ name }) => objects[name] ?? []);
}

function namesOf({ name, declaredName, postedName = name }: DescribedField): string[] {
  return [name, declaredName, postedName];
}

/** Newtonsoft reads on after an error, and files the rest under paths that are not in the body. */
export function byParserPosition(a: { readonly message: string }, b: { readonly message: string }): number {
  const positionOf = (message: string): number => Number(/position (\d+)\.$/.exec(message)?.[1] ?? 0);
  return positionOf(a.message) - positionOf(b.message);
}
