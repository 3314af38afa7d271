import type { NamedConstant, SourcePosition } from "../../../model/index.js";
import type { Attribute, EnumMemberDeclaration, TypeDeclaration } from "../../dotnet/declarations.js";
import { withoutKept } from "../../dotnet/kept.js";
import { jsonOfConstant } from "../../dotnet/named-constants.js";
import { unionAttribute } from "../../dotnet/types/unions.js";
import { underlyingTypeOf } from "../constants/convert.js";
import { constantOf } from "../constants/fold.js";
import { membersNamed, namedConstant } from "../symbols/members.js";
import { basesOf, lineageOf } from "../symbols/names.js";
import { type Base, type MemberSymbol, pathOf, type SourceType } from "../symbols/symbols.js";
import { namedType, resolveType } from "../symbols/types.js";
import { parseType } from "../syntax/parse-type.js";
import { readAttributes } from "./attributes.js";
import { declared } from "./declared.js";
import { summaryOf } from "./documentation.js";
import { type ParsedPart, readMembers } from "./members.js";

export interface DeclaredType {
  readonly declaration: TypeDeclaration;
  /** A syntax error, through which the declaration may lack something. */
  readonly fault: SourcePosition | undefined;
}

/** Parses all the parts of a type, and merges them. */
export function declareType(type: SourceType): DeclaredType {
  const compilation = type.parts[0]?.scope.compilation;
  const start = compilation?.constantsRead.length;
  const parts = type.parts.map((part): ParsedPart => Object.assign(parseType(part.outline, part.scope), part));
  const has = (modifier: string): boolean => parts.some(({ outline }) => outline.modifiers.includes(modifier));
  const summary = parts.map(({ outline, scope }) => summaryOf(scope.file, outline.start)).find(Boolean);
  const declaration: TypeDeclaration = {
    kind: type.form,
    name: type.name,
    fullName: type.fullName,
    namespace: type.namespace,
    outerNames: pathOf(type).slice(0, -1),
    attributes: [
      ...parts.flatMap(({ header, scope }) => (header ? readAttributes(header, scope, ["", "type"]) : [])),
      ...(parts.some(({ outline }) => outline.isUnion) ? [unionMarker(type)] : []),
    ],
    summary,
    source: type.position(),
    access: accessOf(type, has),
    isRecord: parts.some(({ outline }) => outline.isRecord),
    isAbstract: has("abstract") || has("closed"),
    isStatic: has("static"),
    typeParameters: type.typeParameters,
    ...readBases(type),
    ...readMembers(type, parts),
    enumMembers: type.form === "enum" ? parts.flatMap((part) => readEnumMembers(type, part)) : [],
  };
  const [fault] = parts.flatMap((part) => (part.fault ? [part.scope.file.position(part.fault)] : []));
  if (!compilation) return { declaration, fault };
  const constants = [...new Set(compilation.constantsRead.slice(start))].flatMap(namedConstantOf);
  const whole = constants.length > 0 ? { ...declaration, constants } : declaration;
  return { declaration: withoutKept(whole, compilation.kept), fault };
}

function accessOf({ outer }: SourceType, has: (modifier: string) => boolean): TypeDeclaration["access"] {
  if (has("public")) return undefined;
  if (has("private") || has("protected") || has("file")) return "private";
  if (has("internal") || !outer) return "internal";
  return outer.form === "interface" ? undefined : "private";
}

/** What the compiler puts on a `union`. */
function unionMarker(type: SourceType): Attribute {
  return { type: namedType(unionAttribute), arguments: [], properties: new Map(), source: type.position() };
}

function namedConstantOf(member: MemberSymbol): NamedConstant[] {
  const value = member.value === "folding" ? undefined : jsonOfConstant(member.value);
  return value === undefined ? [] : [namedConstant(member, value)];
}

function readBases(type: SourceType): Pick<TypeDeclaration, "base" | "interfaces"> {
  if (type.form === "enum") return { base: namedType(underlyingTypeOf(type)), interfaces: [] };
  // Walking up cuts a cycle, or a lineage beyond the limit, before anyone else follows it.
  lineageOf(type);
  const bases = basesOf(type);
  const isClass = ({ symbol, syntax }: Base): boolean =>
    symbol ? symbol.form === "class" : !/^I[A-Z]/.test(syntax.name);
  const base = type.form === "class" ? bases.find(isClass) : undefined;
  const interfaces = bases.filter((entry) => !base || !isClass(entry));
  return {
    ...(base && { base: resolveType(base.syntax, base.scope) }),
    interfaces: interfaces.map(({ syntax, scope }) => resolveType(syntax, scope)),
  };
}

function readEnumMembers(type: SourceType, { members, scope }: ParsedPart): EnumMemberDeclaration[] {
  return members.map((node) => {
    const [member] = membersNamed(type, node.name);
    const constant = member && constantOf(member);
    return declared(node, scope, "field", node, { value: constant?.kind === "enum" ? constant.value : undefined });
  });
}
