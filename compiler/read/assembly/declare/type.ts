import type { EnumMemberDeclaration, TypeDeclaration } from "../../dotnet/declarations.js";
import type { Definition, Linker } from "../linker.js";
import { damaged } from "../metadata/bytes.js";
import { flags, isStatic } from "../metadata/schema.js";
import { signatureAt, typeAt } from "../metadata/signatures.js";
import { type ClrType, deepestNesting, isNamed, nestingOf } from "../metadata/types.js";
import { readDeclared } from "./attributes.js";
import { constantOf, underlyingTypeOf } from "./constants.js";
import { readMembers } from "./members.js";
import { referenceTo } from "./references.js";
import { baseOf, definitionAt, kindOf, type Site, siteOf, typeParametersOf } from "./site.js";

const noMembers = { isRecord: false, properties: [], fields: [], constructors: [], methods: [] };

export function declareType(linker: Linker, definition: Definition): TypeDeclaration {
  const site = siteOf(linker, definition);
  const { metadata, type } = site;
  const row = metadata.row("TypeDef", type);
  const nesting = nestingOf(metadata, type).map((token) => metadata.row("TypeDef", token));
  const kind = kindOf(site);
  const modifiers = kind === "class" ? row.flags & (flags.type.abstract | flags.type.sealed) : 0;
  const base = kind === "enum" ? underlyingTypeOf(site) : kind === "class" ? checkedBaseOf(site) : undefined;
  return {
    kind,
    ...readDeclared(site, { token: type, name: withoutArity(row.name) }),
    fullName: definition.name,
    namespace: nesting[0]?.namespace ?? "",
    outerNames: nesting.slice(0, -1).map(({ name }) => withoutArity(name)),
    isAbstract: modifiers === flags.type.abstract,
    isStatic: modifiers === (flags.type.abstract | flags.type.sealed),
    typeParameters: typeParametersOf(site, type),
    ...(base && !isNamed(base, "System.Object") && { base: referenceTo(site, base, type, "base") }),
    interfaces: metadata
      .ownedBy("InterfaceImpl", type)
      .map((entry) => referenceTo(site, typeAt(metadata, entry.type), entry.token)),
    ...(kind === "enum" ? noMembers : readMembers(site)),
    enumMembers: kind === "enum" ? readEnumMembers(site) : [],
  };
}

function withoutArity(name: string): string {
  return name.replace(/`\d+$/, "");
}

/** Walks up the whole lineage first, so that no one else can follow a cycle in it. */
function checkedBaseOf(site: Site): ClrType | undefined {
  let heir: Site | undefined = site;
  for (let depth = 0; heir; depth++) {
    if (depth > deepestNesting) damaged("a type inherits from itself");
    const definition = definitionAt(heir, baseOf(heir));
    heir = definition && siteOf(site.linker, definition);
  }
  return baseOf(site);
}

function readEnumMembers(site: Site): EnumMemberDeclaration[] {
  const { metadata } = site;
  return metadata
    .members("TypeDef", site.type, "Field")
    .filter(isStatic)
    .map((row) => {
      const constant = constantOf(site, row.token, signatureAt(metadata, row.signature).result);
      return { ...readDeclared(site, row), ...(constant?.kind === "enum" && { value: constant.value }) };
    });
}
