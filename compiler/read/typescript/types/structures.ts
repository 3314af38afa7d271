/** The types that only declarations show, and TypeScript's operators on them. */

import type { TypeMember, TypeStructure, ValueType } from "../../../model/index.js";
import { typesInside } from "../../../model/walk.js";

export const unknownValue: ValueType = { kind: "any", nullable: false };

export function structured(declared: TypeStructure): ValueType {
  return { ...unknownValue, declared };
}

export function isUnknown({ kind, declared }: ValueType): boolean {
  return kind === "any" && !declared;
}

/** Of two members with one name, the later holds. */
export function objectWith(all: readonly TypeMember[], isOpen = false): ValueType {
  const members = [...new Map(all.map((member) => [member.name, member])).values()];
  return members.length > 0 ? structured({ kind: "object", members, isOpen }) : unknownValue;
}

export function membersIn({ declared }: ValueType): Extract<TypeStructure, { kind: "object" }> | undefined {
  return declared?.kind === "object" ? declared : undefined;
}

export function choiceOf(choices: readonly (string | number | boolean)[], nullable = false): ValueType {
  return { kind: "choice", choices, nullable };
}

/** Null is a choice of nothing that is nullable. */
export function unionWith(types: readonly ValueType[]): ValueType {
  if (types.some(isUnknown)) return unknownValue;
  const nullable = types.some((type) => type.nullable);
  const all = types.flatMap((type) => (type.kind === "union" ? type.options : [{ ...type, nullable: false }]));
  const choices = all.flatMap((type) => (type.kind === "choice" ? type.choices : []));
  const others = all.filter(({ kind }) => kind !== "choice");
  const options = choices.length > 0 ? [...others, choiceOf([...new Set(choices)])] : others;
  const [first = choiceOf([])] = options;
  return options.length > 1 ? { kind: "union", options, nullable } : { ...first, nullable };
}

/** JSON has no brands: `string & { brand: "Id" }` is a string. */
export function intersectionWith(types: readonly ValueType[]): ValueType {
  const plain = types.find(({ kind }) => kind === "text" || kind === "number" || kind === "boolean");
  if (plain) return types.find(({ kind }) => kind === "choice") ?? plain;
  if (types.some(isUnknown)) return unknownValue;
  const objects = types.flatMap((type) => membersIn(type) ?? []);
  if (objects.length < types.length) return structured({ kind: "intersection", parts: types });
  const members = objects.flatMap((object) => object.members);
  const areDistinct = new Set(members.map(({ name }) => name)).size === members.length;
  const isOpen = objects.some((object) => object.isOpen);
  return areDistinct ? objectWith(members, isOpen) : structured({ kind: "intersection", parts: types });
}

export function keysIn(type: ValueType | undefined): string[] | undefined {
  return type?.kind === "choice" ? type.choices.map(String) : undefined;
}

export function countOfMembers(type: ValueType): number {
  const own = membersIn(type)?.members.length ?? 0;
  return typesInside(type).reduce((count, inner) => count + countOfMembers(inner), own);
}

/** An object, or a list of them, whose members that are objects again are `unknown`. */
export function withoutInnerObjects(type: ValueType): ValueType {
  if (type.kind === "list") return { ...type, item: withoutInnerObjects(type.item) };
  const object = membersIn(type);
  if (!object) return type;
  const members = object.members.map((member) =>
    countOfMembers(member.type) > 0 ? { ...member, type: unknownValue } : member,
  );
  return { ...type, declared: { ...object, members } };
}

type Utility = (type: ValueType, second: ValueType | undefined) => ValueType;

function withOptional(optional: boolean): Utility {
  return (type) => {
    if (type.kind === "dictionary") return type;
    const object = membersIn(type);
    const members = object?.members.map((member) => ({ ...member, optional }));
    return objectWith(members ?? [], object?.isOpen);
  };
}

function withKeys(keeps: boolean): Utility {
  return (type, named) => {
    const object = membersIn(type);
    const keys = keysIn(named);
    if (!object || !keys) return unknownValue;
    const members = object.members.filter(({ name }) => keys.includes(name) === keeps);
    return objectWith(members, object.isOpen && (!keeps || members.length < keys.length));
  };
}

function withChoices(keeps: boolean): Utility {
  return (type, named) => {
    if (type.kind !== "choice" || named?.kind !== "choice") return unknownValue;
    const choices = type.choices.filter((choice) => named.choices.includes(choice) === keeps);
    return choiceOf(choices, type.nullable && named.nullable === keeps);
  };
}

const anyText: Utility = () => ({ kind: "text", nullable: false });

/** These look into the members of their argument. */
export const memberUtilities: ReadonlyMap<string, Utility> = new Map([
  ["Partial", withOptional(true)],
  ["Required", withOptional(false)],
  ["Pick", withKeys(true)],
  ["Omit", withKeys(false)],
]);

export const valueUtilities: ReadonlyMap<string, Utility> = new Map<string, Utility>([
  ...["Array", "ReadonlyArray", "Set", "ReadonlySet"].map((name): [string, Utility] => [
    name,
    (item) => ({ kind: "list", item, nullable: false }),
  ]),
  ...["Record", "Map", "ReadonlyMap"].map((name): [string, Utility] => [name, recordOf]),
  ...["Lowercase", "Uppercase", "Capitalize", "Uncapitalize"].map((name): [string, Utility] => [name, anyText]),
  ["Readonly", (type) => type],
  ["NonNullable", (type) => ({ ...type, nullable: false })],
  ["Extract", withChoices(true)],
  ["Exclude", withChoices(false)],
]);

function recordOf(_key: ValueType, value: ValueType = unknownValue): ValueType {
  return { kind: "dictionary", value, nullable: false };
}
