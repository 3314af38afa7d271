import type { Initializer, TypeReference } from "../../dotnet/declarations.js";
import { constructedStruct, structField } from "../../dotnet/struct-constants.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import type { Scope } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";
import { convert } from "./convert.js";
import { fold, unknown } from "./fold.js";

const empty: Initializer = { kind: "array", items: [] };

/** What a member or parameter of a type starts as. `locals` are the names that hide constants. */
export function readInitializer(
  node: Syntax,
  type: Syntax | undefined,
  scope: Scope,
  locals?: ReadonlySet<string>,
): Initializer {
  const [operand] = node.children;
  if (operand && node.type === "postfix_unary_expression" && node.has("!"))
    return readInitializer(operand, type, scope, locals);
  const isNullable = type?.type === "nullable_type";
  if (node.type === "default_expression" && (!operand || operand.text === type?.text)) return { kind: "default" };
  const value = fold(node, scope, locals);
  if (value.kind !== "unknown") return (type ? convert(value, type, scope) : value) ?? unknown(node);
  if (node.type.endsWith("object_creation_expression")) return readCreation(node, type, scope, locals) ?? value;
  if (node.type === "invocation_expression" && /^(?:[\w.]+\.)?(?:Array|Enumerable)\.Empty<[^()]*\(\)$/.test(node.text))
    return empty;
  const owner = operand && node.type === "member_access_expression" ? resolveTypeSymbol(operand, scope) : undefined;
  if (owner?.fullName.startsWith("System.Collections.") && node.name === "Empty") return empty;
  return structField(`${owner?.fullName}.${node.name}`, isNullable) ?? value;
}

function readCreation(
  node: Syntax,
  own: Syntax | undefined,
  scope: Scope,
  locals?: ReadonlySet<string>,
): Initializer | undefined {
  const written = node.field("type") ?? own;
  if (!written) return undefined;
  const type = resolveType(written, scope);
  const values = node.child("argument_list")?.children ?? [];
  const items = node.child("initializer_expression");
  if (type.kind === "named" && type.name.startsWith("System.Collections.") && values.length === 0) {
    const value = items ? fold(items, scope, locals) : empty;
    const isEmpty = value.kind === "array" && value.items.length === 0;
    // A dictionary's entries are no items, and a set may drop some.
    return isEmpty || (value.kind === "array" && !/Dictionary|Set|Sorted/.test(type.name)) ? value : undefined;
  }
  if (items?.children.length) return undefined;
  if (values.length === 0) return own && nameOf(resolveType(own, scope)) === nameOf(type) ? { kind: "new" } : undefined;
  const numbers = values.map(({ children: [value, named] }) =>
    value && !named ? fold(value, scope, locals) : undefined,
  );
  const digits = numbers.map((number) => (number?.kind === "number" ? number.text : undefined));
  return constructedStruct(nameOf(type), digits);
}

function nameOf(type: TypeReference): string {
  return type.kind === "array" ? `${nameOf(type.element)}[]` : type.name;
}
