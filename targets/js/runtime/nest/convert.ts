/** What class-transformer makes of JSON. It goes through lists item by item, leaves null alone, and never refuses. */
import { isJsonObject, type JsonObject } from "../json.js";
import type { Binder, Converter } from "../report.js";

function throughLists(convert: Converter): Converter {
  const converter: Converter = (json, report) => {
    if (json === null || json === undefined) return json;
    if (!Array.isArray(json)) return convert(json, report);
    return json.map((item, index) => report.read(index, report.label, item, converter));
  };
  return converter;
}

export const castToString: Converter = /* @__PURE__ */ throughLists(String);
export const castToNumber: Converter = /* @__PURE__ */ throughLists(Number);
export const castToBoolean: Converter = /* @__PURE__ */ throughLists(Boolean);
export const castToDate: Converter = /* @__PURE__ */ throughLists((json) => new Date(json as string));

export function castToClass(bind: Binder<unknown>): Converter {
  return throughLists((json, report) => (isJsonObject(json) ? bind(json, report) : json));
}

/** For a value of no class. Being a copy, it may be changed by the user's code. */
export const plainCopy: Converter = /* @__PURE__ */ castToClass((json, report) =>
  Object.fromEntries(Object.entries(copiedMembers(json)).map(([key, value]) => [key, plainCopy(value, report)])),
);

/** Implicit conversion makes an object into an empty array that has the object's members. */
export const castToArray: Converter = /* @__PURE__ */ castToClass((json, report) =>
  Object.assign([], plainCopy(json, report)),
);

/** Without the members that NestJS strips, and those that would hide a method of every object. */
export function copiedMembers(json: JsonObject): JsonObject {
  const isCopied = (key: string): boolean => !(key in Object.prototype) && key !== "prototype";
  if (Object.keys(json).every(isCopied)) return json;
  return Object.fromEntries(Object.entries(json).filter(([key]) => isCopied(key)));
}

/** `@Type` with a discriminator. Like the server, it throws for null in a list. */
export function castToSubType(
  property: string,
  keepsProperty: boolean,
  subTypes: readonly (readonly [unknown, Converter])[],
  otherwise: Converter,
): Converter {
  const convert: Converter = (json, report) => {
    const { [property]: name, ...others } = json as JsonObject;
    const cast = subTypes.find(([each]) => each === name)?.[1] ?? otherwise;
    return cast(keepsProperty || !isJsonObject(json) ? json : others, report);
  };
  return (json, report) => {
    if (Array.isArray(json)) return json.map((item) => convert(item, report));
    return (isJsonObject(json) ? convert : otherwise)(json, report);
  };
}

export function unlessUndefined(value: unknown, instead: unknown): unknown {
  return value === undefined ? instead : value;
}
