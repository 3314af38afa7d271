/** Spells out a type annotation for declarations: interfaces, object types, tuples and TypeScript's utility types. */
import { ts } from "ts-morph";
import type { TupleItem, TypeMember, ValueType } from "../../../model/index.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { keptNameOf } from "../evaluate/kept.js";
import type { ClassValue } from "../evaluate/values.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, typeParameterNamedBy } from "./declared-type.js";
import {
  choiceOf,
  countOfMembers,
  intersectionWith,
  keysIn,
  membersIn,
  memberUtilities,
  objectWith,
  structured,
  unionWith,
  unknownValue,
  valueUtilities,
  withoutInnerObjects,
} from "./structures.js";

type NamedType = ts.InterfaceDeclaration | ts.TypeAliasDeclaration | ts.ClassDeclaration;

interface Place {
  readonly typeArguments: ReadonlyMap<ts.TypeParameterDeclaration, ValueType>;
  /** The declarations on the way here. One that holds itself is `unknown` the second time. */
  readonly open: readonly ts.Node[];
  /** Set where an operator needs the members of a class, and not the name of its model. */
  readonly needsMembers: boolean;
}

/** For one annotation. Entities that refer to each other would unfold without measure. */
const mostDeclarations = 24;

/** A type is written out wherever it is used, and a large one that every model inherits would add megabytes. */
const mostMembers = 40;

export class StructureReader {
  #followed = 0;

  constructor(
    private readonly reading: Reading,
    /** The classes whose models are sure to be generated. */
    private readonly models: readonly ClassValue[],
  ) {}

  read(node: ts.TypeNode): ValueType {
    const type = this.#type(node, { typeArguments: new Map(), open: [], needsMembers: false });
    if (countOfMembers(type) <= mostMembers) return type;
    const outermost = withoutInnerObjects(type);
    return countOfMembers(outermost) <= mostMembers ? outermost : unknownValue;
  }

  #type(node: ts.TypeNode | undefined, place: Place): ValueType {
    if (!node) return unknownValue;
    const same = (part: ts.TypeNode): ValueType => this.#type(part, place);
    if (ts.isParenthesizedTypeNode(node)) return same(node.type);
    if (ts.isArrayTypeNode(node)) return { kind: "list", item: this.#inner(node.elementType, place), nullable: false };
    if (ts.isUnionTypeNode(node)) return unionWith(node.types.map(same));
    if (ts.isIntersectionTypeNode(node)) return intersectionWith(node.types.map(same));
    if (ts.isTupleTypeNode(node))
      return structured({ kind: "tuple", items: node.elements.map((item) => this.#item(item, place)) });
    if (ts.isTypeLiteralNode(node)) return this.#object(node.members, [], place);
    if (ts.isMappedTypeNode(node)) return this.#mapped(node, place);
    if (ts.isTypeOperatorNode(node)) return this.#operator(node, place);
    if (ts.isIndexedAccessTypeNode(node)) return this.#indexed(node, place) ?? this.#plain(node);
    if (!ts.isTypeReferenceNode(node)) return this.#plain(node);
    const parameter = typeParameterNamedBy(node);
    if (parameter) return place.typeArguments.get(parameter) ?? unknownValue;
    return this.#reference(node.typeName, node.typeArguments, place) ?? this.#plain(node);
  }

  #inner(node: ts.TypeNode | undefined, place: Place): ValueType {
    return this.#type(node, { ...place, needsMembers: false });
  }

  #spelledOut(node: ts.TypeNode | undefined, place: Place): ValueType {
    return this.#type(node, { ...place, needsMembers: true });
  }

  #plain(node: ts.TypeNode): ValueType {
    return plainTypeOf(this.reading.types.resolve(node));
  }

  #item(node: ts.TypeNode, place: Place): TupleItem {
    const isNamed = ts.isNamedTupleMember(node);
    const isRest = isNamed ? node.dotDotDotToken !== undefined : ts.isRestTypeNode(node);
    const isOptional = isNamed ? node.questionToken !== undefined : ts.isOptionalTypeNode(node);
    const isWrapped = isNamed || ts.isRestTypeNode(node) || ts.isOptionalTypeNode(node);
    const type = this.#inner(isWrapped ? node.type : node, place);
    if (!isRest) return { presence: isOptional ? "optional" : "required", type };
    const spreads = type.kind === "list" || type.declared?.kind === "tuple";
    return { presence: "rest", type: spreads ? type : { kind: "list", item: unknownValue, nullable: false } };
  }

  #operator({ operator, type }: ts.TypeOperatorNode, place: Place): ValueType {
    if (operator === ts.SyntaxKind.ReadonlyKeyword) return this.#type(type, place);
    const object = operator === ts.SyntaxKind.KeyOfKeyword ? membersIn(this.#spelledOut(type, place)) : undefined;
    return object && !object.isOpen ? choiceOf(object.members.map(({ name }) => name)) : unknownValue;
  }

  #indexed({ objectType, indexType }: ts.IndexedAccessTypeNode, place: Place): ValueType | undefined {
    const owner = this.#spelledOut(objectType, place);
    if (owner.kind === "list") return indexType.kind === ts.SyntaxKind.NumberKeyword ? owner.item : undefined;
    const members = membersIn(owner)?.members;
    const keys = members && keysIn(this.#inner(indexType, place));
    return keys && unionWith(keys.map((key) => members.find(({ name }) => name === key)?.type ?? unknownValue));
  }

  /** A mapped type over `keyof T` keeps the optional members of `T`, so there each may be absent. */
  #mapped({ typeParameter, nameType, questionToken, type }: ts.MappedTypeNode, place: Place): ValueType {
    const { constraint } = typeParameter;
    const keys = nameType ? undefined : keysIn(this.#inner(constraint, place));
    if (!keys) return { kind: "dictionary", value: this.#inner(type, place), nullable: false };
    const optional = questionToken
      ? questionToken.kind !== ts.SyntaxKind.MinusToken
      : constraint !== undefined && ts.isTypeOperatorNode(constraint);
    const members = keys.map((name): TypeMember => {
      const typeArguments = new Map(place.typeArguments).set(typeParameter, choiceOf([name]));
      return { name, optional, type: this.#inner(type, { ...place, typeArguments }) };
    });
    return objectWith(members);
  }

  /** Undefined for what has no structure, such as an enum or a date. */
  #reference(name: ts.EntityName, given: readonly ts.TypeNode[] | undefined, place: Place): ValueType | undefined {
    const found = this.reading.types.find(name);
    if (!found) return ts.isIdentifier(name) ? this.#utility(name.text, given ?? [], place) : undefined;
    if (found.kind !== "declaration" || !isNamedType(found.node)) return undefined;
    const { node } = found;
    const model = this.models.find((type) => type instanceof DeclaredClass && type.node === node);
    if (model && !place.needsMembers)
      return { kind: "model", id: this.reading.registry.model(model).id, nullable: false };
    if (place.open.includes(node) || ++this.#followed > mostDeclarations || this.#isKept(node)) return unknownValue;

    const typeArguments = new Map<ts.TypeParameterDeclaration, ValueType>();
    const inside: Place = { ...place, typeArguments, open: [...place.open, node] };
    for (const [index, parameter] of (node.typeParameters ?? []).entries()) {
      const argument = given?.[index];
      typeArguments.set(
        parameter,
        argument ? this.#spelledOut(argument, place) : this.#spelledOut(parameter.default, inside),
      );
    }
    if (ts.isTypeAliasDeclaration(node)) return this.#type(node.type, inside);
    const clauses = node.heritageClauses?.filter(({ token }) => token === ts.SyntaxKind.ExtendsKeyword) ?? [];
    const bases = clauses.flatMap(({ types }) => types.map((base) => this.#base(base, inside)));
    return this.#object(node.members, bases, inside);
  }

  #utility(name: string, [first, second]: readonly ts.TypeNode[], place: Place): ValueType | undefined {
    const onMembers = memberUtilities.get(name);
    if (onMembers) return onMembers(this.#spelledOut(first, place), second && this.#inner(second, place));
    return valueUtilities.get(name)?.(this.#type(first, place), second && this.#inner(second, place));
  }

  #base({ expression, typeArguments }: ts.ExpressionWithTypeArguments, place: Place): ValueType {
    if (!ts.isIdentifier(expression)) return unknownValue;
    return this.#reference(expression, typeArguments, { ...place, needsMembers: true }) ?? unknownValue;
  }

  #object(nodes: readonly (ts.TypeElement | ts.ClassElement)[], bases: readonly ValueType[], place: Place): ValueType {
    const inherited = bases.map(membersIn);
    const own = nodes.filter(isDataMember);
    const shown = own.filter((node) => !this.#isKept(node));
    const members = [
      ...inherited.flatMap((base) => base?.members ?? []),
      ...shown.flatMap((node) => this.#member(node, place)),
    ];
    const signature = nodes.find((node) => ts.isIndexSignatureDeclaration(node));
    if (signature && members.length === 0)
      return { kind: "dictionary", value: this.#inner(signature.type, place), nullable: false };
    const hidesMembers = shown.length < own.length || inherited.some((base) => base?.isOpen ?? true);
    return objectWith(members, signature !== undefined || hidesMembers);
  }

  #member(node: ts.PropertySignature | ts.PropertyDeclaration, place: Place): TypeMember[] {
    const { name, type, questionToken } = node;
    if (!ts.isIdentifier(name) && !ts.isStringLiteral(name) && !ts.isNumericLiteral(name)) return [];
    const hasDefault = ts.isPropertyDeclaration(node) && node.initializer !== undefined;
    const takesUndefined =
      type !== undefined &&
      ts.isUnionTypeNode(type) &&
      type.types.some(({ kind }) => kind === ts.SyntaxKind.UndefinedKeyword);
    const optional = questionToken !== undefined || hasDefault || takesUndefined;
    return [{ name: name.text, optional, type: this.#inner(type, place) }];
  }

  #isKept(node: ts.Node): boolean {
    const { kept } = this.reading.evaluator.project;
    const ownName = isNamedType(node) && node.name ? kept.among([node.name.text]) : undefined;
    return (ownName ?? keptNameOf(node, kept)) !== undefined;
  }
}

function isNamedType(node: ts.Node): node is NamedType {
  return ts.isInterfaceDeclaration(node) || ts.isTypeAliasDeclaration(node) || ts.isClassDeclaration(node);
}

function isDataMember(node: ts.Node): node is ts.PropertySignature | ts.PropertyDeclaration {
  if (!ts.isPropertySignature(node) && !ts.isPropertyDeclaration(node)) return false;
  const isHidden =
    ts.getCombinedModifierFlags(node) & (ts.ModifierFlags.Static | ts.ModifierFlags.NonPublicAccessibilityModifier);
  return !isHidden && !(node.type && ts.isFunctionTypeNode(node.type));
}

/** An enum is spelt out too: to export it could take the name of one that is exported already. */
function plainTypeOf(type: DeclaredType): ValueType {
  switch (type.kind) {
    case "string":
      return { kind: "text", nullable: false };
    case "date":
      return { kind: "text", format: "dateTime", nullable: false };
    case "number":
      return { kind: "number", integer: false, nullable: false };
    case "boolean":
      return { kind: "boolean", nullable: false };
    case "null":
    case "undefined":
      return choiceOf([], type.kind === "null");
    case "literal":
      return choiceOf([type.value]);
    case "enum":
      return choiceOf(type.members.map(([, value]) => value));
    case "union":
      return unionWith(type.options.map(plainTypeOf));
    default:
      return unknownValue;
  }
}
