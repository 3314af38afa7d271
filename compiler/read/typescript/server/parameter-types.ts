/** Which models a parameter is declared to take, and whether a pipe is told of them. */
import { ts } from "ts-morph";
import { DeclaredClass } from "../evaluate/classes.js";
import { ClassValue } from "../evaluate/values.js";
import { lineageOf } from "../metadata/metadata.js";
import { codeIn, fileOf, nameOf, unwrapped } from "../project/syntax.js";
import { checksNulls } from "../project/tsconfig.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, isNothing, optionsOf, typeParameterNamedBy, unionOf } from "../types/declared-type.js";
import type { Action } from "./controllers.js";

export interface ParameterType {
  readonly classes: readonly ClassValue[];
  /** Set where the compiler does not record the class for pipes: why not, and how to change that. */
  readonly erasure?: { readonly cause: string; readonly fix: string } | undefined;
}

const expectedType = "Give the parameter a ValidationPipe with the option expectedType.";

const erasures = {
  list: {
    cause: "a ValidationPipe does not look into a list",
    fix: "Give the parameter a ParseArrayPipe with the option items.",
  },
  generic: { cause: "the parameter's type is generic, so a pipe is not told its class", fix: expectedType },
  other: {
    cause: "the parameter's type is a union, an intersection or an alias, so a pipe is not told its class",
    fix: "Declare the parameter as the class itself.",
  },
  typeOnly: {
    cause: "the class is imported only as a type, so a pipe is not told of it",
    fix: "Remove the word type from the import.",
  },
} as const;

export function typeOfParameter(node: ts.TypeNode | undefined, action: Action, reading: Reading): ParameterType {
  const { owner, controller } = action;
  const options = optionsOf(resolved(node, owner, controller, reading));
  const classes = options.flatMap(classesOf);
  if (!node || classes.length === 0) return { classes };
  if (options.some(({ kind }) => kind === "list")) return { classes, erasure: erasures.list };

  const countsNull = checksNulls(reading.evaluator.project.tsconfigs.of(fileOf(node)));
  const parts = ts.isUnionTypeNode(node) ? [...node.types] : [node];
  const [only, ...others] = parts.filter((part) => countsNull || !isNothing(reading.types.resolve(part)));
  if (!only || others.length > 0 || !ts.isTypeReferenceNode(only)) return { classes, erasure: erasures.other };
  if (typeParameterNamedBy(only)) return { classes, erasure: erasures.generic };
  if (!ts.isIdentifier(only.typeName)) return { classes };
  if (isImportedAsType(only.typeName)) return { classes, erasure: erasures.typeOnly };
  return owner.scope.lookup(only.typeName.text) instanceof ClassValue
    ? { classes }
    : { classes, erasure: erasures.other };
}

function classesOf(type: DeclaredType): ClassValue[] {
  if (type.kind === "list") return optionsOf(type.item).flatMap(classesOf);
  return type.kind === "class" ? [type.type] : [];
}

function isImportedAsType(name: ts.Identifier): boolean {
  const { statements, text } = name.getSourceFile();
  const imports = statements
    .filter(ts.isImportDeclaration)
    .filter(({ pos, end }) => text.slice(pos, end).includes("type"));
  return imports.some((each) =>
    codeIn(each).some((node) => ts.isTypeOnlyImportDeclaration(node) && nameOf(node) === name.text),
  );
}

/** A type as it is written in `owner`, with the type arguments that `controller` gives that class. */
function resolved(
  node: ts.TypeNode | undefined,
  owner: DeclaredClass,
  controller: DeclaredClass,
  reading: Reading,
): DeclaredType {
  if (node && ts.isIntersectionTypeNode(node))
    return unionOf(node.types.map((each) => resolved(each, owner, controller, reading)));
  if (node && ts.isArrayTypeNode(node))
    return { kind: "list", item: resolved(node.elementType, owner, controller, reading) };
  if (!node || !ts.isTypeReferenceNode(node) || !ts.isIdentifier(node.typeName)) return reading.types.resolve(node);
  const parameter = typeParameterNamedBy(node);
  if (!parameter) {
    // A factory may declare a class of its own.
    const local = !owner.scope.ownerOf(node.typeName.text).isModule && owner.scope.lookup(node.typeName.text);
    return local instanceof ClassValue ? { kind: "class", type: local } : reading.types.resolve(node);
  }

  const declaration = parameter.parent;
  const inferred = ts.isFunctionLike(declaration) && inferredFromArguments(parameter, declaration, owner);
  if (inferred) return { kind: "class", type: inferred };
  const lineage = lineageOf(controller);
  const heir = lineage[lineage.indexOf(owner) - 1];
  const argument = heir instanceof DeclaredClass && typeArgumentFor(parameter, heir);
  if (argument) return resolved(argument, heir, controller, reading);
  return reading.types.resolve(parameter.default ?? parameter.constraint);
}

/** In `function crud<T>(dto: Type<T>)`, T is the class that is given as `dto`. */
function inferredFromArguments(
  { name }: ts.TypeParameterDeclaration,
  factory: ts.SignatureDeclaration,
  { scope }: DeclaredClass,
): ClassValue | undefined {
  const mentions = (node: ts.Node): boolean =>
    ts.isIdentifier(node) ? node.text === name.text : Boolean(ts.forEachChild(node, mentions));
  return factory.parameters
    .filter(({ type }) => type && mentions(type))
    .map((parameter) => scope.lookup(nameOf(parameter) ?? "undefined"))
    .find((value) => value instanceof ClassValue);
}

/** What `extends Base<A>` or `extends crud<A>(…)` gives for a type parameter of that class or function. */
function typeArgumentFor(parameter: ts.TypeParameterDeclaration, heir: DeclaredClass): ts.TypeNode | undefined {
  const clause = heir.extendsClause;
  if (!clause) return undefined;
  const giver = ts.isClassLike(parameter.parent) ? clause.parent : unwrapped(clause);
  const { typeParameters } = parameter.parent as Pick<ts.SignatureDeclaration, "typeParameters">;
  const { typeArguments } = giver as Pick<ts.CallExpression, "typeArguments">;
  return typeArguments?.[typeParameters?.indexOf(parameter) ?? -1];
}
