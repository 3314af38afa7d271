/** Turns signatures into type references. C# keeps nullability beside a signature, in attributes. */
import type { Nullability, TypeReference } from "../../dotnet/declarations.js";
import { compilerServices, prologLength } from "../assembly.js";
import { memberAt } from "../metadata/members.js";
import type { Token } from "../metadata/schema.js";
import { type ClrNamedType, type ClrType, nestingOf, nullableOf } from "../metadata/types.js";
import { isKnownAs, type Role, type Site, siteOf, typeParametersOf } from "./site.js";

const nullabilities: readonly Nullability[] = ["oblivious", "notNull", "nullable"];

/** The type of the member or parameter `owner`. Without one, nothing is known of null. */
export function referenceTo(site: Site, type: ClrType, owner?: Token, role: Role = "value"): TypeReference {
  const flags = owner === undefined ? [] : nullableFlags(site, owner);
  let index = 0;
  // A single flag stands for all parts of the type.
  const next = (): Nullability => nullabilities[flags[flags.length === 1 ? 0 : index++] ?? 0] ?? "oblivious";

  function convert(part: ClrType): TypeReference {
    const wrapped = nullableOf(part);
    if (wrapped) {
      const value = convert(wrapped);
      return { ...value, nullability: "nullable", ...(value.kind === "parameter" && { constraint: "struct" }) };
    }
    // A value type has a flag only if it is generic, and then a meaningless one.
    const isValue = part.kind === "named" && part.isValue;
    const flag = isValue && part.arguments.length === 0 ? undefined : next();
    const nullability = (!isValue && flag) || "notNull";
    if (part.kind === "array") return { kind: "array", element: convert(part.element), nullability };
    if (part.kind === "named") {
      const naming = nameOf(site, part, part === type ? role : "value");
      return { ...naming, arguments: part.arguments.map(convert), nullability };
    }
    const name = typeParametersOf(site, part.ofMethod ? site.method : site.type)[part.index] ?? `T${part.index}`;
    return { kind: "parameter", name, nullability };
  }

  return convert(type);
}

type Naming = { kind: "named"; name: string } | { kind: "unresolved"; name: string; namespaces: string[] };

export function nameOf({ linker, assembly }: Site, type: ClrNamedType, role: Role): Naming {
  const found = linker.resolve(assembly, type);
  if (found === "library") return { kind: "named", name: type.name };
  if (found && isKnownAs(role, siteOf(linker, found))) return { kind: "named", name: found.name };
  const dot = type.name.lastIndexOf(".");
  const name = type.name
    .slice(dot + 1)
    .replace(/`\d+/g, "")
    .replaceAll("+", ".");
  return { kind: "unresolved", name, namespaces: dot < 0 ? [] : [type.name.slice(0, dot)] };
}

/** The owner's own flags, or else the default of the nearest method or type around it. */
function nullableFlags(site: Site, owner: Token): number[] {
  const own = flagsOf(site, owner, "NullableAttribute");
  if (own) return own;
  const contexts = [site.method ?? 0, ...nestingOf(site.metadata, site.type).reverse()];
  return contexts.map((context) => flagsOf(site, context, "NullableContextAttribute")).find(Boolean) ?? [];
}

/** The one argument of these attributes is a byte, or an array of them. */
function flagsOf({ assembly, metadata }: Site, owner: Token, name: string): number[] | undefined {
  const attribute = assembly.attribute(owner, `${compilerServices}.${name}`);
  if (!attribute) return undefined;
  const bytes = metadata.blob(attribute.value).at(prologLength);
  const isArray = memberAt(metadata, attribute.method).parameters[0]?.kind === "array";
  return bytes.list(isArray ? bytes.unsigned(4) : 1, () => bytes.unsigned(1));
}
