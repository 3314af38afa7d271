import type { Constant } from "../../dotnet/declarations.js";
import { integerRanges, numberConstant } from "../../dotnet/number-constants.js";
import { frameworkTypes, type LibraryNamespace, packageTypes } from "./library-types.js";
import type { LibraryType } from "./symbols.js";

export const keywordTypes: ReadonlyMap<string, string> = new Map(
  Object.entries({
    ...{ bool: "Boolean", char: "Char", string: "String", object: "Object", void: "Void" },
    ...{ sbyte: "SByte", byte: "Byte", short: "Int16", ushort: "UInt16", int: "Int32", uint: "UInt32" },
    ...{ long: "Int64", ulong: "UInt64", nint: "IntPtr", nuint: "UIntPtr" },
    ...{ float: "Single", double: "Double", decimal: "Decimal" },
  }).map(([keyword, name]) => [keyword, `System.${name}`]),
);

const nonFinite = { NaN: Number.NaN, PositiveInfinity: Infinity, NegativeInfinity: -Infinity };
const largestSingle = 2 ** 128 - 2 ** 104;
const largestDecimal = 2n ** 96n - 1n;

function numbers(type: Parameters<typeof numberConstant>[0], values: Record<string, number | bigint>): Constants {
  return Object.entries(values).map(([name, value]) => [name, numberConstant(type, value)]);
}

type Constants = readonly (readonly [string, Constant])[];

/** `string.Empty` is no constant to C#, but is as good as one. */
const constantsByType: ReadonlyMap<string, Constants> = new Map<string, Constants>([
  ...[...integerRanges].map(
    ([type, [MinValue, MaxValue]]) => [`System.${type}`, numbers(type, { MinValue, MaxValue })] as const,
  ),
  [
    "System.Single",
    numbers("Single", { MinValue: -largestSingle, MaxValue: largestSingle, Epsilon: 2 ** -149, ...nonFinite }),
  ],
  [
    "System.Double",
    numbers("Double", {
      MinValue: -Number.MAX_VALUE,
      MaxValue: Number.MAX_VALUE,
      Epsilon: Number.MIN_VALUE,
      ...nonFinite,
    }),
  ],
  [
    "System.Decimal",
    numbers("Decimal", { MinValue: -largestDecimal, MaxValue: largestDecimal, Zero: 0, One: 1, MinusOne: -1 }),
  ],
  ["System.Math", numbers("Double", { PI: Math.PI, E: Math.E, Tau: 2 * Math.PI })],
  ["System.String", [["Empty", { kind: "string", value: "" }]]],
  [
    "System.Char",
    [
      ["MinValue", { kind: "char", value: "\0" }],
      ["MaxValue", { kind: "char", value: "\uFFFF" }],
    ],
  ],
]);

export function libraryTypes(table = { ...frameworkTypes, ...packageTypes }): LibraryType[] {
  return Object.entries(table).flatMap(([namespace, types]) => typesOf(namespace, types));
}

function typesOf(namespace: string, types: LibraryNamespace): LibraryType[] {
  const entry = (form: LibraryType["form"], name: string, members?: Constants): LibraryType => {
    const fullName = `${namespace}.${name}`;
    const constants = new Map(members ?? constantsByType.get(fullName));
    return { kind: "library", fullName, form, isCompiled: false, constants, types: new Map() };
  };
  return [
    ...(["class", "struct", "interface"] as const).flatMap((form) =>
      words(types[form]).map((name) => entry(form, name)),
    ),
    ...words(types.attributes).map((name) => entry("class", name.replace(/`|$/, "Attribute$&"))),
    ...Object.entries(types.enums ?? {}).map(([name, list]) =>
      entry("enum", name, enumMembers(`${namespace}.${name}`, list)),
    ),
  ];
}

function enumMembers(type: string, list: string): Constants {
  let value = -1n;
  return words(list).map((member) => {
    const [name = "", written] = member.split("=");
    value = written === undefined ? value + 1n : BigInt(written);
    return [name, { kind: "enum", type, value }];
  });
}

function words(list = ""): string[] {
  return list.match(/\S+/g) ?? [];
}
