/** Strings that are known while translating are taken apart then, since their parts may name properties. */
import { constant } from "../../../../model/build.js";
import { isNamed, listType, scalarType } from "../core/types.js";
import { countValue, datum, knownNumber, knownText, seriesOf, textValue, type Value } from "../core/values.js";

const removeEmptyEntries = 1;
const trimEntries = 2;

/** Undefined unless the member is one of these, and all is known. Only printable ASCII is trimmed as .NET does. */
export function onKnownString(receiver: Value, name: string, given: readonly Value[] | undefined): Value | undefined {
  const text = receiver.kind === "datum" && isNamed(receiver.type, "string") ? knownText(receiver) : undefined;
  if (text === undefined || !/^[ -~]*$/.test(text)) return undefined;
  if (!given) return name === "Length" ? countValue(constant(text.length)) : undefined;
  if (name === "Split") return split(text, given);
  if (name === "Trim" && given.length === 0) return textValue(text.trim());
  if (name === "Substring") return substring(text, given.map(knownNumber));
  const sought = given.length === 1 ? knownText(given[0]) : undefined;
  // No culture takes anything else in ASCII for a dot.
  if (sought === undefined || (name !== "Contains" && sought !== ".")) return undefined;
  if (name === "Contains") return datum("bool", constant(text.includes(sought)));
  if (name === "IndexOf") return countValue(constant(text.indexOf(sought)));
  return name === "LastIndexOf" ? countValue(constant(text.lastIndexOf(sought))) : undefined;
}

function substring(text: string, bounds: readonly (number | undefined)[]): Value | undefined {
  const [start = 0, length = text.length - start] = bounds;
  const isWithin = !bounds.includes(undefined) && start >= 0 && length >= 0 && start + length <= text.length;
  return isWithin ? textValue(text.slice(start, start + length)) : undefined;
}

function split(text: string, [first, second, third]: readonly Value[]): Value | undefined {
  const isOne = first?.kind === "series" && first.items.length === 1 && first.items[0]?.when.kind === "constant";
  const separator = knownText(isOne ? first.items[0]?.value : first);
  const number = second ? knownNumber(second) : 0;
  if (!separator || third || number === undefined) return undefined;
  const isCount = second?.kind === "datum" && isNamed(second.type, "int");
  if (isCount && number < 1) return undefined;
  let parts = text.split(separator);
  if (isCount && parts.length > number)
    parts = [...parts.slice(0, number - 1), parts.slice(number - 1).join(separator)];
  if (!isCount && number & trimEntries) parts = parts.map((part) => part.trim());
  if (!isCount && number & removeEmptyEntries) parts = parts.filter(Boolean);
  return seriesOf(parts.map(textValue), listType(scalarType("string"), "array"));
}
