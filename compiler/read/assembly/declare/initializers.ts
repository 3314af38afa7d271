/** Turns what code leaves in a member into the value that the source wrote. */
import type { Constant, Initializer } from "../../dotnet/declarations.js";
import { numberConstant } from "../../dotnet/number-constants.js";
import { structField } from "../../dotnet/struct-constants.js";
import type { Fresh, Value } from "../il/values.js";
import { type ClrType, isNamed } from "../metadata/types.js";
import { readScalar, scalarOf, unknownConstant } from "./constants.js";
import { referenceTo } from "./references.js";
import type { Site } from "./site.js";

/** Compilers load these from a field, though the source has a constant. */
const staticConstants: ReadonlyMap<string, Constant> = new Map<string, Constant>([
  ["System.String.Empty", { kind: "string", value: "" }],
  ["System.Decimal.Zero", numberConstant("Decimal", 0)],
  ["System.Decimal.One", numberConstant("Decimal", 1)],
  ["System.Decimal.MinusOne", numberConstant("Decimal", -1)],
]);

/** `type` is that of the place where the value goes. */
export function initializerOf(site: Site, value: Value, type: ClrType): Initializer {
  switch (value.kind) {
    case "known":
      return value.initializer;
    case "number":
      return type.kind === "named" ? scalarOf(site, value.value, type) : unknownConstant;
    case "type":
      return { kind: "type", type: referenceTo(site, value.type) };
    case "staticField":
      return staticValue(value.name, false);
    case "wrapped":
      return wrappedValue(site, value.value, value.type);
    case "fresh":
      return value.isSpoiled ? unknownConstant : freshValue(site, value, type);
    default:
      return unknownConstant;
  }
}

function wrappedValue(site: Site, value: Value, type: ClrType): Initializer {
  if (value.kind === "staticField") return staticValue(value.name, true);
  const inner = value.kind === "number" || value.kind === "known" ? initializerOf(site, value, type) : unknownConstant;
  // The default of a struct is not that of the place which holds it, which is null.
  return inner.kind === "default" ? unknownConstant : inner;
}

function staticValue(name: string, isNullable: boolean): Initializer {
  if (/^System\.Collections\..*\.Empty$/.test(name)) return { kind: "array", items: [] };
  return staticConstants.get(name) ?? structField(name, isNullable) ?? unknownConstant;
}

function freshValue(site: Site, { type, items, data }: Fresh, place: ClrType): Initializer {
  if (type.kind === "named" && !/^(?:System\.Collections\.|<>z__)/.test(type.name)) {
    return isNamed(place, type.name) ? { kind: "new" } : unknownConstant;
  }
  const element = type.kind === "array" ? type.element : type.kind === "named" ? type.arguments[0] : undefined;
  const bytes = data?.at(0);
  const values = items.map((item): Initializer => {
    // A collection in a collection may be that collection itself.
    if (!element || item.kind === "fresh") return unknownConstant;
    return bytes && element.kind === "named" ? readScalar(site, bytes, element) : initializerOf(site, item, element);
  });
  return values.every(isConstant) ? { kind: "array", items: values } : unknownConstant;
}

function isConstant(value: Initializer): value is Constant {
  return !["default", "new", "json", "unknown"].includes(value.kind);
}
