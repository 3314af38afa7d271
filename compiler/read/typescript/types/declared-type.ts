/** What a type annotation means, as far as syntax can tell. */

import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import type { ProjectEvaluator } from "../evaluate/evaluator.js";
import { entriesOf } from "../evaluate/language.js";
import { ClassValue, isPrimitive, Namespace, ObjectValue, Unknown, type Value } from "../evaluate/values.js";
import type { Found } from "../project/project.js";
import { excerptOf } from "../project/syntax.js";

export type DeclaredType =
  | { readonly kind: "string" | "number" | "boolean" | "date" | "object" | "null" | "undefined" }
  | { readonly kind: "literal"; readonly value: string | number | boolean }
  | { readonly kind: "list" | "record" | "set" | "map"; readonly item: DeclaredType }
  | { readonly kind: "union"; readonly options: readonly DeclaredType[] }
  | { readonly kind: "class"; readonly type: ClassValue }
  | { readonly kind: "enum"; readonly node: ts.EnumDeclaration; readonly members: readonly [string, string | number][] }
  | { readonly kind: "unresolved"; readonly why: Explanation };

const { SyntaxKind: Kind } = ts;
const object: DeclaredType = { kind: "object" };

/** For one annotation. Aliases that each name the next twice would take exponential time. */
const mostAliases = 1000;

const keywords = new Map<ts.SyntaxKind, DeclaredType>([
  [Kind.StringKeyword, { kind: "string" }],
  [Kind.TemplateLiteralType, { kind: "string" }],
  [Kind.NumberKeyword, { kind: "number" }],
  [Kind.BooleanKeyword, { kind: "boolean" }],
  [Kind.UndefinedKeyword, { kind: "undefined" }],
  [Kind.TupleType, { kind: "list", item: object }],
  ...[Kind.AnyKeyword, Kind.UnknownKeyword, Kind.ObjectKeyword, Kind.TypeLiteral, Kind.MappedType].map(
    (kind) => [kind, object] as const,
  ),
]);

const globalTypes = new Map<string, DeclaredType>([
  ["String", { kind: "string" }],
  ["Number", { kind: "number" }],
  ["Boolean", { kind: "boolean" }],
  ["Date", { kind: "date" }],
  ...["Object", "Omit", "Partial", "Pick", "Required"].map((name) => [name, object] as const),
]);

const globalCollections = new Map<string, "list" | "record" | "set" | "map">([
  ["Array", "list"],
  ["ReadonlyArray", "list"],
  ["Record", "record"],
  ["Set", "set"],
  ["Map", "map"],
]);

export class TypeResolver {
  /** The aliases on the way to the present type, which may refer to themselves. */
  readonly #open = new Set<ts.Node>();
  #followed = 0;

  constructor(private readonly evaluator: ProjectEvaluator) {}

  resolve(node: ts.TypeNode | undefined): DeclaredType {
    if (!node) return object;
    if (ts.isParenthesizedTypeNode(node)) return this.resolve(node.type);
    if (ts.isTypeOperatorNode(node) && node.operator === Kind.ReadonlyKeyword) return this.resolve(node.type);
    if (ts.isArrayTypeNode(node)) return { kind: "list", item: this.resolve(node.elementType) };
    if (ts.isUnionTypeNode(node)) return unionOf(node.types.map((each) => this.resolve(each)));
    if (ts.isLiteralTypeNode(node)) return literalOf(this.evaluator.scopeOf(node).evaluate(node.literal));
    if (ts.isTypeReferenceNode(node)) return this.#reference(node);
    if (ts.isIndexedAccessTypeNode(node)) return this.#valuesOfConstant(node) ?? unresolved(node);
    return keywords.get(node.kind) ?? unresolved(node);
  }

  #reference(node: ts.TypeReferenceNode): DeclaredType {
    // The compiler records a type parameter as `Object`, whatever is given for it, unless it has a constraint.
    const parameter = typeParameterNamedBy(node);
    if (parameter) return parameter.constraint ? unresolved(node) : object;
    const found = this.find(node.typeName);
    if (found) return this.#found(found);
    if (ts.isQualifiedName(node.typeName)) return literalOf(this.#valueOf(node.typeName));
    const name = node.typeName.text;
    const kind = globalCollections.get(name);
    return kind
      ? { kind, item: this.resolve(node.typeArguments?.at(-1)) }
      : (globalTypes.get(name) ?? unresolved(node));
  }

  find(name: ts.EntityName): Found | undefined {
    const { project } = this.evaluator;
    if (ts.isIdentifier(name)) return project.find(project.moduleOf(name), name.text, "type");
    const owner = this.find(name.left);
    return owner?.kind === "module" ? project.exported(owner.module, name.right.text, "type") : undefined;
  }

  #found(found: Found): DeclaredType {
    const node = found.kind === "declaration" ? found.node : undefined;
    if (node && ts.isTypeAliasDeclaration(node)) return this.#alias(node);
    if (node && ts.isInterfaceDeclaration(node)) return object;
    const value = this.evaluator.valueOf(found);
    if (value instanceof ClassValue) return { kind: "class", type: value };
    if (!(value instanceof ObjectValue) || value instanceof Namespace) return literalOf(value);
    // A package's enum, such as Prisma's, is an object with a type of the same name for its values.
    if (!node || !ts.isEnumDeclaration(node)) return valuesOf(value);
    const names = node.members.map(({ name }) => (name as ts.MemberName).text);
    return { kind: "enum", node, members: names.map((name) => [name, value.get(name) as string | number]) };
  }

  #alias(node: ts.TypeAliasDeclaration): DeclaredType {
    const keptName = this.evaluator.project.kept.among([node.name.text]);
    if (keptName !== undefined) return { kind: "unresolved", why: keptBecauseOf(keptName) };
    if (this.#open.has(node)) return object;
    if (this.#open.size === 0) this.#followed = 0;
    if (++this.#followed > mostAliases) return unresolved(node.type);
    this.#open.add(node);
    const type = this.resolve(node.type);
    this.#open.delete(node);
    return type;
  }

  /** `(typeof sizes)[number]` and `(typeof Size)[keyof typeof Size]`. */
  #valuesOfConstant({ objectType, indexType }: ts.IndexedAccessTypeNode): DeclaredType | undefined {
    const query = ts.isParenthesizedTypeNode(objectType) ? objectType.type : objectType;
    const takesAll = indexType.kind === Kind.NumberKeyword || ts.isTypeOperatorNode(indexType);
    const constant = takesAll && ts.isTypeQueryNode(query) ? this.#valueOf(query.exprName) : undefined;
    const hasEntries = Array.isArray(constant) || (constant instanceof ObjectValue && !(constant instanceof Namespace));
    return hasEntries ? valuesOf(constant) : undefined;
  }

  #valueOf(name: ts.EntityName): Value {
    if (ts.isIdentifier(name)) return this.evaluator.scopeOf(name).evaluate(name);
    return this.evaluator.member(this.#valueOf(name.left), name.right.text);
  }
}

export function typeParameterNamedBy({
  typeName,
  parent,
}: ts.TypeReferenceNode): ts.TypeParameterDeclaration | undefined {
  if (!ts.isIdentifier(typeName)) return undefined;
  for (let node = parent; node; node = node.parent) {
    const { typeParameters } = node as { readonly typeParameters?: readonly ts.TypeParameterDeclaration[] };
    const parameter = typeParameters?.find(({ name }) => name.text === typeName.text);
    if (parameter) return parameter;
  }
  return undefined;
}

function unresolved(node: ts.Node): DeclaredType {
  return { kind: "unresolved", why: serverOnly("not-evaluated", { code: `The type ${excerptOf(node)}` }) };
}

function valuesOf(collection: Value): DeclaredType {
  return unionOf(entriesOf(collection).map(([, value]) => literalOf(value)));
}

export function literalOf(value: Value): DeclaredType {
  if (value instanceof Unknown) return { kind: "unresolved", why: value.why };
  if (value === null) return { kind: "null" };
  return isPrimitive(value) && value !== undefined && typeof value !== "bigint" ? { kind: "literal", value } : object;
}

export function optionsOf(type: DeclaredType): readonly DeclaredType[] {
  return type.kind === "union" ? type.options : [type];
}

export function unionOf(types: readonly DeclaredType[]): DeclaredType {
  return { kind: "union", options: types.flatMap(optionsOf) };
}

export function isNothing({ kind }: DeclaredType): boolean {
  return kind === "null" || kind === "undefined";
}
