/** LINQ on lists whose items are all known, as a filter uses it to find its model among an action's arguments. */
import type { TypeReference } from "../../../dotnet/declarations.js";
import type { Machine } from "../../interpret/activation.js";
import { callWith } from "../../interpret/calls.js";
import { areSameType } from "../../interpret/reflection.js";
import {
  type AbstractValue,
  argumentAt,
  type ExternalCall,
  flagConstant,
  flagIn,
  listValue,
  nullConstant,
  textIn,
  typeIn,
  unknownValue,
} from "../../interpret/values.js";

export type TypeTest = (value: AbstractValue, type: TypeReference) => boolean | undefined;

/** Stands for any number of items, of which nothing is known. */
const unknownItems = "some items";

function isUnknown(item: AbstractValue): boolean {
  return item.kind === "object" && item.origin.name === unknownItems;
}

/** A list that has been changed, or handed to unknown code, may hold anything. */
function knownItemsOf(list: AbstractValue | undefined): readonly AbstractValue[] | undefined {
  if (list?.kind !== "object" || !list.origin.creation || list.escapes.length > 0) return undefined;
  const isFilledOnly = list.calls.every(({ name, isCertain }) => name === "Add" && isCertain);
  return isFilledOnly && list.origin.creation.length === 0 ? list.items : undefined;
}

function anyOf(verdicts: readonly (boolean | undefined)[]): AbstractValue {
  if (verdicts.includes(true)) return flagConstant(true);
  return flagConstant(verdicts.includes(undefined) ? undefined : false);
}

function areEqual(a: AbstractValue, b: AbstractValue | undefined, { scope }: ExternalCall): boolean | undefined {
  const firstType = typeIn(a);
  const secondType = typeIn(b);
  if (firstType && secondType) return areSameType(firstType, secondType, scope);
  return textIn(a) === undefined || textIn(b) === undefined ? undefined : textIn(a) === textIn(b);
}

export function listCall(call: ExternalCall, isOfType: TypeTest, machine: Machine): AbstractValue | undefined {
  const { name, receiver, arguments: given, typeArguments } = call;
  if (name === "Empty" && receiver.kind === "object" && /^(?:Enumerable|Array)$/.test(receiver.origin.name))
    return listValue([]);
  const items = knownItemsOf(receiver);
  if (!items || given.length > 1) return undefined;
  const argument = argumentAt(given, 0);
  const [type] = typeArguments;
  const apply = (item: AbstractValue): AbstractValue | undefined =>
    argument && !isUnknown(item) ? callWith(argument, [item], machine) : undefined;
  const holds = (item: AbstractValue): boolean | undefined => {
    if (isUnknown(item)) return undefined;
    if (name === "OfType") return type && isOfType(item, type);
    return argument ? flagIn(apply(item)) : true;
  };
  const matching = (): AbstractValue[] =>
    items.flatMap((item) => {
      const verdict = holds(item);
      if (verdict === undefined) return unknownValue(unknownItems);
      return verdict ? item : [];
    });
  switch (name) {
    case "Cast":
    case "ToList":
    case "ToArray":
      return listValue(items);
    case "Where":
    case "OfType":
      return listValue(matching());
    case "Select":
      return listValue(items.map((item) => apply(item) ?? unknownValue(unknownItems)));
    case "SelectMany":
      return listValue(items.flatMap((item) => knownItemsOf(apply(item)) ?? unknownValue(unknownItems)));
    case "Any":
      return anyOf(items.map(holds));
    case "Contains":
      return anyOf(items.map((item) => areEqual(item, argument, call)));
    case "First":
    case "FirstOrDefault":
    case "Single":
    case "SingleOrDefault":
      return matching()[0] ?? nullConstant;
    default:
      return undefined;
  }
}
