/** The members of .NET's library that rules may use. Of the rows that take a call's arguments, the first holds. */

import { dereferenced } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isNamed, nameOf } from "../core/types.js";
import type { Value } from "../core/values.js";
import { isKeptResults, keepAll } from "../meaning/kept-results.js";
import { withItemType } from "../meaning/object-collections.js";
import { addresses } from "./addresses.js";
import { bigIntegers } from "./big-integers.js";
import { bytes } from "./bytes.js";
import { characters } from "./characters.js";
import { collections } from "./collections.js";
import { dateFormats } from "./date-formats.js";
import { dates } from "./dates.js";
import { enums } from "./enums.js";
import { json } from "./json.js";
import { onKnownItems } from "./known-items.js";
import { onKnownString } from "./known-strings.js";
import { linq } from "./linq.js";
import { linqOrder } from "./linq-order.js";
import { linqSets } from "./linq-sets.js";
import { linqTotals } from "./linq-totals.js";
import { logging } from "./logging.js";
import { numbers } from "./numbers.js";
import { parsing } from "./parsing.js";
import { paths } from "./paths.js";
import { modelReflection, reflection } from "./reflection/index.js";
import { regexes } from "./regexes.js";
import { argumentsFor, type Row } from "./rows.js";
import { stringBuilder } from "./string-builder.js";
import { stringComparisons } from "./string-comparisons.js";
import { strings } from "./strings.js";
import { validator } from "./validator.js";
import { values } from "./values.js";
import { versions } from "./versions.js";

export const library: readonly Row[] = [
  ...values,
  ...strings,
  ...characters,
  ...stringComparisons,
  ...stringBuilder,
  ...numbers,
  ...parsing,
  ...paths,
  ...addresses,
  ...versions,
  ...bigIntegers,
  ...bytes,
  ...json,
  ...dates,
  ...dateFormats,
  ...collections,
  ...linq,
  ...linqSets,
  ...linqOrder,
  ...linqTotals,
  ...reflection,
  ...modelReflection,
  ...validator,
  ...enums,
  ...regexes,
  ...logging,
];

const byName = new Map<string, Row[]>();
for (const row of library) {
  const key = `${row.isStatic ? "static " : ""}${row.owner}.${row.name}`;
  byName.set(key, [...(byName.get(key) ?? []), row]);
}

/** A member that has been found, and is translated when this is called. */
type Found = (() => Value) | undefined;

function find(key: string, given: readonly Value[] | undefined, frame: Frame, ...receiver: Value[]): Found {
  for (const row of byName.get(key) ?? []) {
    const converted = argumentsFor(row, given, frame);
    if (converted) return () => row.meaning(frame, ...receiver, ...converted());
  }
  return undefined;
}

export function hasStaticMember(owner: string, name: string): boolean {
  return byName.has(`static ${owner}.${name}`);
}

/** `given` is undefined for a property. */
export function findStaticMember(
  owner: string,
  name: string,
  given: readonly Value[] | undefined,
  frame: Frame,
): Found {
  const [first, ...rest] = given ?? [];
  const asExtension = owner === "Enumerable" && first ? find(`sequence.${name}`, rest, frame, first) : undefined;
  return find(`static ${owner}.${name}`, given, frame) ?? asExtension;
}

/** The owners whose rows apply to a value, the most specific first. `sequence` stands for LINQ. */
function ownersOf(value: Value): string[] {
  if (value.kind === "series") return ["List", "object", "sequence"];
  if (value.kind !== "datum") return value.kind === "type" ? ["Type"] : value.kind === "results" ? ["results"] : [];
  const { type } = value;
  if (type.kind === "scalar" && type.scalar.family === "bytes") return ["bytes"];
  if (type.kind === "scalar")
    return [nameOf(type), ...(isNamed(type, "string") ? ["object", "sequence"] : ["Nullable", "object"])];
  const owners = {
    enum: ["Enum", "Nullable", "object"],
    list: ["List", "object", "sequence"],
    dictionary: ["Dictionary", "object", "sequence"],
    pair: ["KeyValuePair"],
    model: ["Nullable", "object"],
    null: ["Nullable"],
  };
  return type.kind in owners ? owners[type.kind as keyof typeof owners] : [];
}

/** With `only` as "own", LINQ is left out, since the project's extension methods come before it. */
export function findInstanceMember(
  receiver: Value,
  name: string,
  given: readonly Value[] | undefined,
  frame: Frame,
  only?: "own",
): Found {
  const [added] = name === "AddRange" ? (given ?? []) : [];
  if (added && isKeptResults(receiver) && isKeptResults(added)) return () => keepAll(receiver, added, frame);
  const known = onKnownString(receiver, name, given);
  if (known) return () => known;
  const itemByItem = given && !only ? onKnownItems(receiver, name, given, frame) : undefined;
  if (itemByItem) return () => itemByItem() ?? refuse(`such a call of ${name}`);
  if (receiver.kind === "special" && receiver.items && !only)
    return findInstanceMember(receiver.items(frame), name, given, frame);
  return findByOwner(withItemType(receiver, name, given?.[0]), name, given, frame, only);
}

function findByOwner(
  receiver: Value,
  name: string,
  given: readonly Value[] | undefined,
  frame: Frame,
  only?: "own",
): Found {
  for (const owner of ownersOf(receiver)) {
    const takesNull = owner === "Nullable" || owner === "object";
    const sure = receiver.kind === "datum" && !takesNull ? dereferenced(receiver) : receiver;
    const found = only && owner === "sequence" ? undefined : find(`${owner}.${name}`, given, frame, sure);
    if (found) return found;
  }
  return undefined;
}
