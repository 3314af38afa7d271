/** `is`, `as` and casts are settled while translating, since the class of every value is known. */

import { constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { derivedTypesOf } from "../../../dotnet/types/derived.js";
import { fileCollection } from "../../../dotnet/types/files.js";
import { isFile } from "../../../dotnet/types/member-type.js";
import { basesOf, lineageOf } from "../../symbols/names.js";
import type { Base, SourceType } from "../../symbols/symbols.js";
import { holdsAcross, isNull } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { both, negate } from "../core/logic.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import {
  type DictionaryType,
  isNamed,
  isSameType,
  isTextClass,
  isValueType,
  type ListType,
  nameOf,
  type Type,
} from "../core/types.js";
import { describe, isNullLiteral, type Value } from "../core/values.js";
import { otherName } from "./declared-types.js";

/** Whether a value that is not null is an instance of a type. */
export function isInstanceOf(value: Value, target: Type, frame: Frame): boolean {
  if (otherName(target) === "Object" || (value.kind !== "datum" && describe(value) === otherName(target))) return true;
  if (value.kind === "special" && value.isInstanceOf) return value.isInstanceOf(target);
  if (value.kind === "instance" && target.kind === "model")
    return inherits(value.type, target.model.declaration.fullName);
  const verdict = value.kind === "datum" ? isSubtype(value.type, target, frame) : undefined;
  return verdict ?? refuse(`a test of whether a ${describe(value)} is a ${nameOf(target)}`);
}

/** `value is T`, or without a type whether it is there at all. */
export function hasType(value: Value, type: Type | undefined, frame: Frame): Expression {
  return holdsAcross(value, frame, (arm, inner) =>
    both(negate(isNull(arm, inner)), constant(!isNullLiteral(arm) && (!type || isInstanceOf(arm, type, inner)))),
  );
}

/** Undefined where that cannot be told. */
export function isSubtype(type: Type, target: Type, frame: Frame): boolean | undefined {
  if (otherName(target) === "Object") return true;
  if (isFile(type)) return isFileOf(type, target);
  if (type.kind === "opaque" && type.wraps && target.kind === "scalar") return false;
  if (type.kind === "opaque" && target.kind === "model" && type.wraps?.className === target.model.declaration.fullName)
    return true;
  if (type.kind === "opaque") refuseBecause(type.reason);
  if (type.kind === "list" || type.kind === "dictionary") return isCollectionOf(type, target, frame);
  if (type.kind === "model") return isModelOf(type, target, frame);
  if (target.kind === "list") return isNamed(type, "string") && nameOf(target) === "IEnumerable<char>";
  if (target.kind !== "other") return isSameType(type, target);
  if (isTextClass(type)) return otherName(target) === "IEnumerable" ? false : undefined;
  const isText = isNamed(type, "string");
  const verdicts = new Map([
    ...["ICollection", "IList", "IDictionary", "Array"].map((name) => [name, false] as const),
    ["IEnumerable", isText],
    ["IComparable", type.kind !== "pair"],
    ["IConvertible", type.kind === "enum" || isConvertibleScalar(type)],
    ["Enum", type.kind === "enum"],
    ["ValueType", !isText],
  ]);
  return verdicts.get(otherName(target) ?? "");
}

export function isConvertibleScalar(type: Type): boolean {
  return (
    type.kind === "scalar" &&
    /^(?:S?Byte|U?Int(?:16|32|64)|Boolean|Char|Single|Double|Decimal|DateTime|String)$/.test(type.scalar.name)
  );
}

/** The framework's class for a file is no collection, and none of the project's types. */
function isFileOf(type: Type, target: Type): boolean | undefined {
  if (target.kind !== "other") return isSameType(type, target);
  return /^(?:I(?:Enumerable|Collection|List|Dictionary|Comparable)|Array|Enum)$/.test(otherName(target) ?? "")
    ? false
    : undefined;
}

function inherits(type: SourceType, fullName: string): boolean {
  const leadsThere = ({ symbol }: Base): boolean =>
    symbol?.kind === "source" ? inherits(symbol, fullName) : symbol?.fullName === fullName;
  return type.fullName === fullName || basesOf(type).some(leadsThere);
}

function isModelOf({ model }: Extract<Type, { kind: "model" }>, target: Type, { run }: Frame): boolean | undefined {
  const source = run.session.codebase.types.get(model.declaration.fullName);
  if (target.kind === "other") {
    if (source && target.reference.kind === "named" && inherits(source, target.reference.name)) return true;
    const isPlain =
      source !== undefined &&
      lineageOf(source).every((layer) =>
        basesOf(layer).every(({ symbol }) => symbol?.kind === "source" && symbol.form === "class"),
      );
    if (
      isPlain &&
      /^(?:IComparable|IConvertible|Enum|Array)$/.test(otherName(target) ?? "") &&
      !derivedTypesOf(model, run.site)
    )
      return false;
    return /^I(?:Enumerable|Collection|List|Dictionary)$/.test(otherName(target) ?? "") ? false : undefined;
  }
  if (target.kind !== "model" || target.model.id === model.id) return target.kind === "model";
  if (!source || target.model.arguments.length > 0) return undefined;
  if (inherits(source, target.model.declaration.fullName)) return true;
  return derivedTypesOf(model, run.site) ? undefined : false;
}

const ofLists =
  "IEnumerable ICollection IList IEnumerable<> ICollection<> IList<> IReadOnlyCollection<> IReadOnlyList<>";

/** What the usual collections are besides themselves. A serialiser makes these for their interfaces too. */
const supertypes: Readonly<Record<string, string>> = {
  array: `${ofLists} Array []`,
  list: `${ofLists} List<>`,
  set: "IEnumerable IEnumerable<> ICollection<> IReadOnlyCollection<> ISet<> HashSet<>",
  dictionary: "IEnumerable ICollection IDictionary IDictionary<> IReadOnlyDictionary<> Dictionary<>",
};

function isCollectionOf(type: ListType | DictionaryType, target: Type, frame: Frame): boolean | undefined {
  const names = supertypes[type.kind === "list" ? type.collection : type.kind]?.split(" ");
  const isUsual = /^(?:I(?!mmutable|Immutable).*|List|HashSet|Dictionary)$/.test(type.className ?? "List");
  if (target.kind === "other") {
    const name = otherName(target) ?? "";
    if (name === "IEnumerable") return true;
    return isUsual && /^(?:I(?:Collection|List|Dictionary|Comparable)|Array|Enum)$/.test(name)
      ? names?.includes(name)
      : undefined;
  }
  if (target.kind !== "list" && target.kind !== "dictionary")
    return target.kind === "model" && !isUsual ? undefined : false;
  if (target.kind !== type.kind) return target.kind === "list" && target.item.kind === "other" ? undefined : false;
  const name = target.className ? `${target.className}<>` : "[]";
  // MVC makes a read-only collection for `IFormFileCollection`. Minimal APIs make a list.
  if (type.className === fileCollection && name === "List<>" && !frame.run.site.server.mapsForms) return false;
  const isDeclaredSo = target.className === type.className || name === "IEnumerable<>";
  if (!isDeclaredSo && !isUsual) return undefined;
  if (!isDeclaredSo && !names?.includes(name)) return false;
  if (type.kind === "dictionary" && target.kind === "dictionary" && !isSameType(type.key, target.key)) return false;
  if (isValueType(type.item)) return isSameType(type.item, target.item) && type.item.nullable === target.item.nullable;
  const isCovariant = /^(?:\[\]|IEnumerable<>|IReadOnly(?:List|Collection)<>)$/.test(name);
  return isCovariant ? isSubtype(type.item, target.item, frame) : isSameType(type.item, target.item);
}
