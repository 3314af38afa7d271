/** The type that class-transformer gives a property: by `@Type`, or under implicit conversion by its declaration. */
import { ts } from "ts-morph";
import type { Json } from "../../../model/index.js";
import { cached } from "../../cached.js";
import { anyValue } from "../carry/probe.js";
import { jsonOf } from "../evaluate/json.js";
import { itemsOf } from "../evaluate/language.js";
import {
  ClassValue,
  known,
  Native,
  notCarried,
  optionOf,
  settled,
  Unknown,
  undecided,
  type Value,
} from "../evaluate/values.js";
import type { Declaration } from "../metadata/declared.js";
import { type OfKind, ofKind } from "../metadata/registration.js";
import type { Project } from "../project/project.js";
import { fileOf } from "../project/syntax.js";
import { checksNulls } from "../project/tsconfig.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, isNothing, literalOf, optionsOf } from "../types/declared-type.js";

const globalTypes = ["Object", "Array", "String", "Number", "Boolean", "Date"] as const;

/** `Object` changes nothing. */
export type SingleCast = (typeof globalTypes)[number] | ClassValue;

export interface SubTypes {
  readonly property: string;
  readonly keepsProperty: boolean;
  readonly subTypes: readonly { readonly name: Json | undefined; readonly cast: SingleCast }[];
  readonly otherwise: SingleCast;
}

export type Cast = SingleCast | SubTypes;

export function isSubTypes(cast: Cast): cast is SubTypes {
  return typeof cast === "object" && !(cast instanceof ClassValue);
}

export function classesIn(cast: Cast): ClassValue[] {
  const casts = isSubTypes(cast) ? [...cast.subTypes.map((each) => each.cast), cast.otherwise] : [cast];
  return [...new Set(casts.filter((each) => each instanceof ClassValue))];
}

/** Each with the property that holds it. */
export function classesHeldBy(type: ClassValue, isImplicit: boolean, reading: Reading): [string, ClassValue][] {
  const typed = new Map(ofKind(reading.metadata.all(type), "type").map((each) => [each.property, each]));
  const properties = reading.metadata.properties(type);
  return [...new Set([...properties.keys(), ...typed.keys()])].flatMap((name = "") => {
    const cast = settled(() => castOf(typed.get(name), properties.get(name)?.recorded, isImplicit, reading));
    return cast instanceof Unknown ? [] : classesIn(cast).map((held): [string, ClassValue] => [name, held]);
  });
}

export function castOf(
  decorator: OfKind<"type"> | undefined,
  recorded: Declaration | undefined,
  isImplicit: boolean,
  reading: Reading,
): Cast {
  if (!decorator) return isImplicit ? recordedCast(recorded, reading) : "Object";
  const declared = optionsOf(reading.types.resolve(recorded?.node.type));
  if (declared.some(({ kind }) => kind === "map" || kind === "set")) return notCarried("a Map or a Set");
  const { code, options } = decorator;
  const named = code && cached(reading.typeFunctions, decorator, () => reading.evaluator.call(code, [anyValue]));
  const otherwise = code ? singleCast(named) : recordedCast(recorded, reading);
  const discriminator = known(optionOf(options, "discriminator"));
  if (!discriminator) return otherwise;
  return {
    property: String(known(optionOf(discriminator, "property"))),
    keepsProperty: Boolean(known(optionOf(options, "keepDiscriminatorProperty"))),
    subTypes: itemsOf(optionOf(discriminator, "subTypes")).map((each) => ({
      name: jsonOf(known(optionOf(each, "name"))),
      cast: singleCast(optionOf(each, "value")),
    })),
    otherwise,
  };
}

function singleCast(type: Value): SingleCast {
  if (type instanceof ClassValue) return type;
  if (known(type) === undefined) return "Object";
  return (
    globalTypes.find((name) => type instanceof Native && type.name === name) ?? notCarried("a type that is no class")
  );
}

/** The `design:type` that the TypeScript compiler emits. A union has one only if all its members agree. */
function recordedCast(declaration: Declaration | undefined, { types, evaluator }: Reading): SingleCast {
  const node = declaration?.node.type;
  if (!node || ts.isIndexedAccessTypeNode(node) || ts.isTypeQueryNode(node)) return "Object";
  const config = evaluator.project.tsconfigs.of(fileOf(node));
  if (config.swc && needsTypeChecker(node, evaluator.project)) return "Object";
  const countsNull = checksNulls(config);
  const options = optionsOf(types.resolve(node)).filter((option) => countsNull || !isNothing(option));
  const [only = "Object", ...others] = new Set(options.flatMap(castsOfDeclared));
  return others.length === 0 ? only : "Object";
}

/** SWC compiles each file by itself, and follows neither an alias nor an imported enum to its values. */
function needsTypeChecker(node: ts.TypeNode, project: Project): boolean {
  if (!ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return false;
  const found = project.find(project.moduleOf(node), node.typeName.text, "type");
  if (found?.kind !== "declaration") return found !== undefined;
  if (ts.isEnumDeclaration(found.node)) return found.node.getSourceFile() !== node.getSourceFile();
  return ts.isTypeAliasDeclaration(found.node);
}

const declaredCasts: Partial<Record<DeclaredType["kind"], SingleCast>> = {
  string: "String",
  number: "Number",
  boolean: "Boolean",
  date: "Date",
  list: "Array",
};

function castsOfDeclared(type: DeclaredType): SingleCast[] {
  switch (type.kind) {
    case "unresolved":
      return undecided(type.why);
    case "map":
    case "set":
      return notCarried("a Map or a Set");
    case "class":
      return [type.type];
    case "enum":
      return type.members.flatMap(([, value]) => castsOfDeclared(literalOf(value)));
    case "literal":
      return [declaredCasts[typeof type.value as "string" | "number" | "boolean"] ?? "Object"];
    default:
      return [declaredCasts[type.kind] ?? "Object"];
  }
}
