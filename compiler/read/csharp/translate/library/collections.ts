/** The members that arrays, lists, sets and dictionaries have themselves. */
import { binary, builtin, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum, codeOf, held } from "../core/choices.js";
import { emit, type Frame, hold } from "../core/frame.js";
import { global, isConstant, method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { type DictionaryType, isNamed, isSameType, type ListType, type Type } from "../core/types.js";
import { countValue, type Datum, datum, knownNumber, nullValue, refuseUse, type Value } from "../core/values.js";
import { defaultOf } from "../meaning/constants.js";
import { convert } from "../meaning/conversions.js";
import { identityOf, keyIn } from "../meaning/equality.js";
import { listValue, sequenceOf } from "../meaning/sequences.js";
import { all, any, contains, count } from "./queries.js";
import { computed, type Meaning, plain, type Row } from "./rows.js";
import { positionIn } from "./strings.js";

function listIn(value: Value): ListType {
  const { type } = asDatum(value);
  return type.kind === "list" ? type : refuseUse(value, "as a list");
}

function entriesIn(value: Value): DictionaryType {
  const { type } = asDatum(value);
  return type.kind === "dictionary" ? type : refuseUse(value, "as a dictionary");
}

const itemAt: Meaning = (frame, items, index) => {
  const isWhole = items.kind === "series" && items.items.every(({ when }) => isConstant(when, true));
  const known = isWhole ? items.items[knownNumber(index) ?? -1] : undefined;
  if (known) return known.value;
  const { item, array } = sequenceOf(items);
  const code = index.kind === "fromEnd" ? hold(frame, array, "items") : array;
  const exception = listIn(items).collection === "array" ? [] : [constant("ArgumentOutOfRangeException")];
  return datum(item, call("itemAt", code, positionIn(code, index), ...exception));
};

const add: Meaning = (frame, items, given) => {
  const list = listIn(items);
  const item = asDatum(convert(given, list.item, frame));
  if (!list.isOwn || !isSameType(item.type, list.item)) refuse("Add on such a collection");
  if (list.collection !== "set") {
    emit(frame, [{ kind: "run", effect: method(codeOf(items), "push", item.code) }]);
    return nullValue;
  }
  const isSame = list.ignoresCase ? "equalsIgnoringCase" : isNamed(list.item, "decimal") ? "sameDecimal" : undefined;
  const code = isSame ? item.code : identityOf(item, false, frame);
  return datum("bool", call("addIfAbsent", codeOf(items), code, ...(isSame ? [builtin(isSame)] : [])));
};

const indexOf: Meaning = (frame, items, sought) => {
  const { item, array } = sequenceOf(items);
  const value = asDatum(sought);
  if (!isSameType(item, value.type) || isNamed(item, "decimal", "float", "double")) refuseUse(value, "in IndexOf");
  return countValue(method(array, "indexOf", identityOf(value, false, frame)));
};

/** Only to ask whether there is a first item. */
const enumerator: Meaning = ({ out }, items) => {
  let hasMoved = false;
  return {
    kind: "special",
    typeName: "IEnumerator",
    call(name, _values, frame) {
      if (name !== "MoveNext" || hasMoved || frame.out !== out) return undefined;
      hasMoved = true;
      return any(frame, items);
    },
  };
};

function entryPart(part: "keys" | "values"): Meaning {
  return (_, entries) => {
    const type = entriesIn(entries);
    if (part === "keys" && type.ignoresCase) refuse("the keys of a dictionary that ignores case");
    const item =
      part === "keys" ? { ...type.key, nullable: false } : { ...type.item, isBoxed: asDatum(entries).type.isBoxed };
    return listValue(item, call(global("Array", "from"), method(codeOf(entries), part)));
  };
}

function pairPart(index: 0 | 1): Meaning {
  return (_, pair) => {
    const { type, code } = asDatum(pair);
    if (type.kind !== "pair") return refuseUse(pair, "as an entry");
    const part: Type = index === 0 ? { ...type.key, nullable: false } : type.item;
    return datum({ ...part, isBoxed: type.isBoxed }, { kind: "index", object: code, index: constant(index) });
  };
}

function lookUp(frame: Frame, entries: Value, key: Value): { readonly has: Expression; readonly value: Datum } {
  const type = entriesIn(entries);
  const [map, sought] = [codeOf(held(entries, frame, "entries")), hold(frame, keyIn(type, key, frame), "key")];
  const fallback = defaultOf({ ...type.item, nullable: type.item.nullable || type.item.kind === "opaque" });
  return {
    has: method(map, "has", sought),
    value: datum(fallback.type, binary(method(map, "get", sought), "??", fallback.code)),
  };
}

export const collections: Row[] = [
  ...computed({
    "List.Count": count,
    "List.Length": count,
    "List.[](int)": itemAt,
    "List.[](Index)": itemAt,
    "List.Contains(T)": contains,
    "List.Exists(Func)": any,
    "List.TrueForAll(Func)": all,
    "List.Add(T)": add,
    "List.GetEnumerator()": enumerator,
    "List.Key": (_, group) => datum(listIn(group).key ?? refuse("Key"), member(codeOf(group), "key")),
    "static Array.Exists(sequence, Func)": any,
    "static Array.TrueForAll(sequence, Func)": all,
    "static Array.IndexOf(sequence, T)": indexOf,
    "List.IndexOf(T)": indexOf,
    "Dictionary.Count": (_, entries) => countValue(member(codeOf(entries), "size")),
    "Dictionary.Keys": entryPart("keys"),
    "Dictionary.Values": entryPart("values"),
    "Dictionary.ContainsKey(T)": (frame, entries, key) =>
      datum("bool", method(codeOf(entries), "has", keyIn(entriesIn(entries), key, frame))),
    "Dictionary.ContainsValue(T)": (frame, entries, sought) =>
      contains(frame, entryPart("values")(frame, entries), sought),
    "Dictionary.[](T)": (frame, entries, key) =>
      datum(entriesIn(entries).item, call("valueAt", codeOf(entries), keyIn(entriesIn(entries), key, frame))),
    "Dictionary.GetValueOrDefault(T)": (frame, entries, key) => lookUp(frame, entries, key).value,
    "Dictionary.TryGetValue(T, out)": (frame, entries, key, out) => {
      const { has, value } = lookUp(frame, entries, key);
      if (out.kind === "out") out.assign(value, frame);
      return datum("bool", has);
    },
    "KeyValuePair.Key": pairPart(0),
    "KeyValuePair.Value": pairPart(1),
  }),
  ...plain({ "bytes.Length: count": (bytes) => member(bytes, "length") }),
];
