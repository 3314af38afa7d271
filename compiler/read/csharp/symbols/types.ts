import type { NamedType, Nullability, TypeParameter, TypeReference } from "../../dotnet/declarations.js";
import type { Syntax } from "../syntax/syntax.js";
import { importsOf, keyOf, lookUp, resolveTypeSymbol } from "./names.js";
import type { Scope, TypeSymbol } from "./symbols.js";

/** The type that a piece of syntax names. `suffix` is added to its last name, as `Attribute` is to an attribute's. */
export function resolveType(node: Syntax, scope: Scope, suffix = ""): TypeReference {
  return typeOf(node, scope, scope.file.hasNullableAnnotationsAt(node.start) ? "notNull" : "oblivious", suffix);
}

export function namedType(name: string, typeArguments: readonly TypeReference[] = []): NamedType {
  return { kind: "named", name, arguments: typeArguments, nullability: "notNull" };
}

/** `nullability` is that of a reference type which has no `?`. */
function typeOf(node: Syntax, scope: Scope, nullability: Nullability, suffix = ""): TypeReference {
  const element = node.field("type");
  if (element && node.type === "nullable_type") {
    return { ...typeOf(element, scope, nullability), nullability: "nullable" };
  }
  if (element && node.type === "array_type") {
    return { kind: "array", element: typeOf(element, scope, nullability), nullability };
  }
  if (element) return typeOf(element, scope, nullability);
  if (node.type === "tuple_type") {
    const elements = node.children.map((child) => typeOf(child, scope, nullability));
    return namedType(`System.ValueTuple\`${elements.length}`, elements);
  }

  const meaning = node.type === "identifier" ? lookUp(keyOf(node, suffix), scope) : undefined;
  if (meaning?.kind === "parameter") return parameterNamed(node.name, scope, nullability);
  if (meaning?.kind === "alias") return typeOf(meaning.syntax, meaning.scope, nullability);
  const symbol = meaning && meaning.kind !== "namespace" ? meaning : resolveTypeSymbol(node, scope, suffix);
  const typeArguments = typeArgumentsOf(node).map((argument) => typeOf(argument, scope, nullability));
  if (symbol) return referenceTo(symbol, typeArguments, nullability);
  if (node.text === "dynamic") return { ...namedType("System.Object"), nullability };
  const name = node.text.replace(/<[\s\S]*>|\s|global::|@/g, "");
  return { kind: "unresolved", name, namespaces: namespacesInScope(scope), arguments: typeArguments, nullability };
}

/** To reflection, a base class or an interface says nothing of null. */
const constraints = new Map<string, TypeParameter["constraint"]>([
  ["struct", "struct"],
  ["unmanaged", "struct"],
  ["class", "notNull"],
  ["notnull", "notNull"],
]);

/** Only the type parameters of types have their constraints read. */
function parameterNamed(name: string, scope: Scope, nullability: Nullability): TypeParameter {
  const clause = new RegExp(String.raw`\bwhere\s+${name}\s*:\s*(\w[^,]*?)\s*(?:,|\bwhere\b|$)`);
  let first: string | undefined;
  for (let type = scope.container?.kind === "source" ? scope.container : undefined; type; type = type.outer) {
    for (const { outline, scope: own } of type.parts) {
      first ??= clause.exec(own.file.skeleton.slice(outline.nameStart, outline.body))?.[1];
    }
  }
  const constraint = constraints.get(first ?? "");
  return { kind: "parameter", name, nullability, ...(constraint && { constraint }) };
}

function typeArgumentsOf(name: Syntax): readonly Syntax[] {
  return name.type === "type_argument_list" ? name.children : name.children.flatMap(typeArgumentsOf);
}

function referenceTo(symbol: TypeSymbol, written: readonly TypeReference[], nullability: Nullability): TypeReference {
  if (symbol.fullName === "System.Nullable`1" && written[0]) return { ...written[0], nullability: "nullable" };
  const isValue = symbol.form === "struct" || symbol.form === "enum";
  // Within a generic type, the name of a nested type implies the outer type's parameters.
  const missing = symbol.kind === "source" ? symbol.typeParameters.length - written.length : 0;
  const implied = symbol.kind === "source" && missing > 0 ? symbol.typeParameters.slice(0, missing) : undefined;
  const typeArguments =
    implied?.map((name): TypeReference => ({ kind: "parameter", name, nullability })).concat(written) ?? written;
  return {
    kind: "named",
    name: symbol.fullName,
    arguments: typeArguments,
    nullability: isValue ? "notNull" : nullability,
  };
}

export function namespacesInScope(from: Scope): string[] {
  const names = new Set<string>();
  for (let scope: Scope | undefined = from; scope; scope = scope.parent) {
    if (scope.container?.kind !== "namespace") continue;
    if (scope.container.fullName) names.add(scope.container.fullName);
    for (const name of importsOf(scope).namespaces) names.add(name);
  }
  return [...names];
}
