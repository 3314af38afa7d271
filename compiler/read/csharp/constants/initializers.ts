import type { Initializer, TypeReference } from "../../dotnet/declarations.js";
import { constructedStruct, structField, structFrom } from "../../dotnet/struct-constants.js";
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
  if (operand && node.type === "invocation_expression") {
    return structFrom(staticNameOf(operand, scope), numbersGivenTo(node, scope, locals)) ?? value;
  }
  const name = staticNameOf(node, scope);
  return /^System\.Collections\..*\.Empty$/.test(name) ? empty : (structField(name, isNullable) ?? value);
}

/** The full name of a type's member, such as `System.Guid.Empty`. Empty for any other expression. */
function staticNameOf(node: Syntax, scope: Scope): string {
  const [left] = node.type === "member_access_expression" ? node.children : [];
  const owner = left && resolveTypeSymbol(left, scope);
  return owner ? `${owner.fullName}.${node.name}` : "";
}

/** For each argument, its digits, if it is a number and is not named. */
function numbersGivenTo(call: Syntax, scope: Scope, locals?: ReadonlySet<string>): (string | undefined)[] {
  return (call.child("argument_list")?.children ?? []).map(({ children: [value, named] }) => {
    const constant = value && !named ? fold(value, scope, locals) : undefined;
    return constant?.kind === "number" ? constant.text : undefined;
  });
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
  const values = numbersGivenTo(node, scope, locals);
  const items = node.child("initializer_expression");
  // The one number that a collection takes is its capacity.
  const startsEmpty = values.length <= 1 && !values.includes(undefined);
  if (type.kind === "named" && type.name.startsWith("System.Collections.") && startsEmpty) {
    const value = items ? fold(items, scope, locals) : empty;
    const isEmpty = value.kind === "array" && value.items.length === 0;
    // A dictionary's entries are no items, and a set may drop some.
    return isEmpty || (value.kind === "array" && !/Dictionary|Set|Sorted/.test(type.name)) ? value : undefined;
  }
  if (items?.children.length) return undefined;
  if (values.length === 0) return own && nameOf(resolveType(own, scope)) === nameOf(type) ? { kind: "new" } : undefined;
  return constructedStruct(nameOf(type), values);
}

function nameOf(type: TypeReference): string {
  return type.kind === "array" ? `${nameOf(type.element)}[]` : type.name;
}
