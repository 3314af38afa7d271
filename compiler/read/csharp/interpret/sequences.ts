/** What is known of the items of a collection, and of what LINQ makes of it. */
import type { TypeReference } from "../../dotnet/declarations.js";
import { namedType } from "../symbols/types.js";
import { type AbstractValue, type ExternalCall, HeapObject, listValue, typeOfObject } from "./values.js";

function itemTypeOf(collection: AbstractValue | undefined): TypeReference | undefined {
  const type = typeOfObject(collection);
  if (type?.kind === "array") return type.element;
  return type && type.kind !== "parameter" && type.arguments.length === 1 ? type.arguments[0] : undefined;
}

/** The known items, or else one that stands for all. A list that is empty so far may be filled by unread code. */
export function itemsOf(collection: AbstractValue | undefined, type = itemTypeOf(collection)): AbstractValue[] {
  const owner = collection?.kind === "object" ? collection : undefined;
  return owner?.items?.length ? [...owner.items] : [new HeapObject({ name: "[]", type, owner })];
}

export function sequenceCall({ name, receiver }: ExternalCall): AbstractValue | undefined {
  const items = receiver.kind === "object" ? receiver.items : undefined;
  return items?.length && /^(?:ToList|ToArray|AsEnumerable)$/.test(name) ? listValue(items) : undefined;
}

export function resultTypeOf({ name, receiver, typeArguments }: ExternalCall): TypeReference | undefined {
  if (/^(?:Get(?:Required)?Service|GetArgument|CreateInstance)$/.test(name)) return typeArguments[0];
  if (/^(?:OfType|Cast|GetServices)$/.test(name)) {
    return namedType("System.Collections.Generic.IEnumerable`1", typeArguments);
  }
  if (/^(?:Where|ToList|ToArray|OrderBy)$/.test(name)) return typeOfObject(receiver);
  return /^(?:First|Single|Last)(?:OrDefault)?$/.test(name) ? itemTypeOf(receiver) : undefined;
}
