/** The metadata tables of ECMA-335, II.22, in the order of their numbers. Each is needed to find the next. */

/** A number is the width of a plain value. A list holds the tables that a column may point into, by tag. */
export type Column = 2 | 4 | "string" | "blob" | "guid" | readonly string[];

const typeDefOrRef = ["TypeDef", "TypeRef", "TypeSpec"] as const;
const methodDefOrRef = ["MethodDef", "MemberRef"] as const;
const implementation = ["File", "AssemblyRef", "ExportedType"] as const;
const version = { major: 2, minor: 2, build: 2, revision: 2 } as const;
const hasAttributes = `MethodDef Field TypeRef TypeDef Param InterfaceImpl MemberRef Module DeclSecurity Property Event
  StandAloneSig ModuleRef TypeSpec Assembly AssemblyRef File ExportedType ManifestResource GenericParam
  GenericParamConstraint MethodSpec`.split(/\s+/);

// biome-ignore format: one table a line
export const schema = {
  Module: { generation: 2, name: "string", id: "guid", editId: "guid", baseId: "guid" },
  TypeRef: { scope: ["Module", "ModuleRef", "AssemblyRef", "TypeRef"], name: "string", namespace: "string" },
  TypeDef: { flags: 4, name: "string", namespace: "string", base: typeDefOrRef, Field: ["Field"], MethodDef: ["MethodDef"] },
  FieldPtr: { field: ["Field"] },
  Field: { flags: 2, name: "string", signature: "blob" },
  MethodPtr: { method: ["MethodDef"] },
  MethodDef: { address: 4, codeFlags: 2, flags: 2, name: "string", signature: "blob", Param: ["Param"] },
  ParamPtr: { parameter: ["Param"] },
  Param: { flags: 2, sequence: 2, name: "string" },
  InterfaceImpl: { owner: ["TypeDef"], type: typeDefOrRef },
  MemberRef: { owner: ["TypeDef", "TypeRef", "ModuleRef", "MethodDef", "TypeSpec"], name: "string", signature: "blob" },
  Constant: { type: 2, owner: ["Field", "Param", "Property"], value: "blob" },
  CustomAttribute: { owner: hasAttributes, method: ["", "", "MethodDef", "MemberRef", ""], value: "blob" },
  FieldMarshal: { owner: ["Field", "Param"], type: "blob" },
  DeclSecurity: { action: 2, owner: ["TypeDef", "MethodDef", "Assembly"], permissions: "blob" },
  ClassLayout: { packing: 2, size: 4, owner: ["TypeDef"] },
  FieldLayout: { offset: 4, owner: ["Field"] },
  StandAloneSig: { signature: "blob" },
  EventMap: { owner: ["TypeDef"], Event: ["Event"] },
  EventPtr: { event: ["Event"] },
  Event: { flags: 2, name: "string", type: typeDefOrRef },
  PropertyMap: { owner: ["TypeDef"], Property: ["Property"] },
  PropertyPtr: { property: ["Property"] },
  Property: { flags: 2, name: "string", signature: "blob" },
  MethodSemantics: { role: 2, method: ["MethodDef"], owner: ["Event", "Property"] },
  MethodImpl: { owner: ["TypeDef"], body: methodDefOrRef, declaration: methodDefOrRef },
  ModuleRef: { name: "string" },
  TypeSpec: { signature: "blob" },
  ImplMap: { flags: 2, owner: ["Field", "MethodDef"], name: "string", scope: ["ModuleRef"] },
  FieldRVA: { address: 4, owner: ["Field"] },
  EncLog: { edited: 4, operation: 4 },
  EncMap: { edited: 4 },
  Assembly: { hashAlgorithm: 4, ...version, flags: 4, key: "blob", name: "string", culture: "string" },
  AssemblyProcessor: { processor: 4 },
  AssemblyOS: { platform: 4, major: 4, minor: 4 },
  AssemblyRef: { ...version, flags: 4, key: "blob", name: "string", culture: "string", hash: "blob" },
  AssemblyRefProcessor: { processor: 4, owner: ["AssemblyRef"] },
  AssemblyRefOS: { platform: 4, major: 4, minor: 4, owner: ["AssemblyRef"] },
  File: { flags: 4, name: "string", hash: "blob" },
  ExportedType: { flags: 4, hint: 4, name: "string", namespace: "string", scope: implementation },
  ManifestResource: { offset: 4, flags: 4, name: "string", scope: implementation },
  NestedClass: { owner: ["TypeDef"], outer: ["TypeDef"] },
  GenericParam: { index: 2, flags: 2, owner: ["TypeDef", "MethodDef"], name: "string" },
  MethodSpec: { method: methodDefOrRef, arguments: "blob" },
  GenericParamConstraint: { owner: ["GenericParam"], type: typeDefOrRef },
} as const satisfies Record<string, Record<string, Column>>;

export type Table = keyof typeof schema;

export const tableNames = Object.keys(schema) as readonly Table[];

/** A table's number in the highest byte, and a row's, counted from 1, below it. 0 stands for no row. */
export type Token = number;

export function tokenOf(table: string, row: number): Token {
  return row === 0 ? 0 : tableNames.indexOf(table as Table) * 2 ** 24 + row;
}

export function tableOf(token: Token): Table | undefined {
  return token === 0 ? undefined : tableNames[token >>> 24];
}

export function rowOf(token: Token): number {
  return token & 0xffffff;
}

/** The bits of the `flags` columns (II.23.1). */
export const flags = {
  type: { interface: 0x20, abstract: 0x80, sealed: 0x100 },
  member: { access: 0x7, public: 0x6, static: 0x10 },
  field: { readOnly: 0x20 },
  method: { virtual: 0x40, newSlot: 0x100, special: 0x800 },
  accessor: { setter: 0x1, getter: 0x2 },
} as const;

export function isPublic(member: { readonly flags: number }): boolean {
  return (member.flags & flags.member.access) === flags.member.public;
}

export function isStatic(member: { readonly flags: number }): boolean {
  return (member.flags & flags.member.static) !== 0;
}

export function isOverride(method: { readonly flags: number }): boolean {
  return (method.flags & (flags.method.virtual | flags.method.newSlot)) === flags.method.virtual;
}
