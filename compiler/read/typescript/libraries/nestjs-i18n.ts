import {
  Closure,
  isPrimitive,
  known,
  Native,
  notCarried,
  ObjectValue,
  optionOf,
  type Value,
} from "../evaluate/values.js";

/** What `JSON.stringify` makes of a constraint or an argument. */
function serialized(value: Value): unknown {
  if (value instanceof Closure || value instanceof Native) return undefined;
  if (Array.isArray(value)) return value.map(serialized);
  if (value instanceof ObjectValue)
    return Object.fromEntries(value.entries().map(([name, member]) => [name, serialized(member)]));
  const isData = isPrimitive(known(value)) || value instanceof Date || value instanceof RegExp;
  return isData && typeof value !== "bigint" ? value : notCarried("a message's argument that is not JSON");
}

/** Gives the key and its arguments as the package spells them, but without the value, which only the browser has. */
const i18nValidationMessage = new Native(
  "i18nValidationMessage",
  ([key, given]) =>
    new Native("i18nValidationMessage", ([validation]) => {
      const constraints = serialized(optionOf(validation, "constraints"));
      return `${String(known(key))}|${JSON.stringify({ constraints, ...Object(serialized(given)) })}`;
    }),
);

export const nestjsI18n: readonly Native[] = [i18nValidationMessage];
