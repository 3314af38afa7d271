// From the keys under which .NET files errors to paths in a body.
import { valueAt } from "../../bodies/edits.js";

export function split(key) {
  const segments = key.matchAll(/\['(.*?)'\]|\[(\d+)\]|([^.[]+)/g);
  return [...segments].map(([, quoted, position, name]) => quoted ?? name ?? Number(position));
}

/** Turns `Rooms`, `1`, `Value`, `Label` into JSON names and the dictionary's key. */
export function respell([segment, ...rest], type, value, objects) {
  const below = (key, segments, held) => [key, ...respell(segments, held, valueAt(value, [key]), objects)];
  if (segment === undefined) return [];
  if (type.kind === "list") return below(segment, rest, type.item);
  if (type.kind === "dictionary") return below(Object.keys(value)[segment], rest.slice(1), type.item);
  const field = objects[type.name]?.find(({ name, declaredName }) => declaredName === segment || name === segment);
  return field ? below(field.name, rest, field.type) : [segment, ...rest];
}

/** Newtonsoft may have read into a value of the wrong kind before it complains; the fault is that value's. */
export function withinType([segment, ...rest], type, objects) {
  if (segment === undefined || (type.kind === "list" && typeof segment !== "number")) return [];
  if (type.item) return [segment, ...withinType(rest, type.item, objects)];
  if (type.kind !== "object") return [];
  const field = objects[type.name].find(({ name }) => name === segment);
  return [segment, ...(field ? withinType(rest, field.type, objects) : rest)];
}
