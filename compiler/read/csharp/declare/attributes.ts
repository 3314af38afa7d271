import type { Attribute, Constant } from "../../dotnet/declarations.js";
import { fold } from "../constants/fold.js";
import { basesOf, lineageOf, resolveTypeSymbol } from "../symbols/names.js";
import type { Scope, TypeSymbol } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";

/** The attributes of a declaration that have one of the targets, as in `[property: Required]`. "" stands for none. */
export function readAttributes(node: Syntax, scope: Scope, targets: readonly string[]): Attribute[] {
  const attributes: Attribute[] = [];
  for (const list of node.all("attribute_list")) {
    if (!targets.includes(list.child("attribute_target_specifier")?.text.replace(/\s*:/, "") ?? "")) continue;
    for (const attribute of list.all("attribute")) attributes.push(readAttribute(attribute, scope));
  }
  return attributes;
}

/** A map takes more room than all the rest of an attribute, and most have no properties. */
const noProperties: Attribute["properties"] = new Map();

function readAttribute(node: Syntax, scope: Scope): Attribute {
  const positional: Attribute["arguments"][number][] = [];
  const named: [string, Constant][] = [];
  for (const argument of node.child("attribute_argument_list")?.children ?? []) {
    const value = fold(argument.children.at(-1) ?? argument, scope);
    if (argument.has("=")) named.push([argument.name, value]);
    else positional.push(argument.has(":") ? { parameter: argument.name, value } : { value });
  }
  const type = attributeType(node.field("name") ?? node, scope);
  const properties = named.length > 0 ? new Map(named) : noProperties;
  return { type, arguments: positional, properties, source: scope.file.position(node) };
}

/** `[Range]` names `RangeAttribute` or else `Range`, if that is an attribute. */
function attributeType(name: Syntax, scope: Scope): Attribute["type"] {
  let type = resolveType(name, scope, name.text.startsWith("@") ? "" : "Attribute");
  const plain = type.kind === "unresolved" ? resolveTypeSymbol(name, scope) : undefined;
  if (plain && mayBeAttribute(plain)) type = resolveType(name, scope);
  if (type.kind === "named" || type.kind === "unresolved") return type;
  return { kind: "unresolved", name: name.text, namespaces: [], arguments: [], nullability: "notNull" };
}

function mayBeAttribute(type: TypeSymbol): boolean {
  if (type.kind === "library") return type.fullName.includes("Attribute");
  const [base] = type.form === "class" ? basesOf(lineageOf(type).at(-1) ?? type) : [];
  return (
    base !== undefined && (base.symbol === undefined || (base.symbol.kind === "library" && mayBeAttribute(base.symbol)))
  );
}
