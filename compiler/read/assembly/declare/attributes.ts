import type { Attribute } from "../../dotnet/declarations.js";
import type { StoredAttribute } from "../assembly.js";
import { memberAt } from "../metadata/members.js";
import type { Token } from "../metadata/schema.js";
import { type Arguments, readArguments } from "./attribute-blob.js";
import { unknownConstant } from "./constants.js";
import { nameOf, referenceTo } from "./references.js";
import { positionOf, type Site } from "./site.js";

/** In these, compilers note what the source said in other ways. */
const bookkeeping =
  /^(?:System\.(?:Runtime\.CompilerServices\.|Diagnostics\.(?:Debugger|CodeAnalysis\.DynamicDependency)|ParamArray|Reflection\.DefaultMember)|Microsoft\.(?:FSharp\.Core|VisualBasic|CodeAnalysis)\.)/;

/** The attributes that the user wrote. */
export function readAttributes(site: Site, owner: Token): Attribute[] {
  return site.assembly
    .attributesOf(owner)
    .filter(({ name }) => !bookkeeping.test(name))
    .map((stored) => {
      const { owner: type } = memberAt(site.metadata, stored.method);
      const { values, properties } = argumentsOf(site, stored);
      const typeArguments = type.arguments.map((argument) => referenceTo(site, argument));
      return {
        type: { ...nameOf(site, type, "attribute"), arguments: typeArguments, nullability: "notNull" },
        arguments: values.map((value) => ({ value })),
        properties,
        source: positionOf(site, stored.token),
      };
    });
}

/** Arguments that cannot be read are one unknown value, which keeps a rule on the server. */
export function argumentsOf(site: Site, { method, value }: StoredAttribute): Arguments {
  const { metadata } = site;
  const found = readArguments(site, metadata.blob(value), memberAt(metadata, method).parameters);
  return found ?? { values: [unknownConstant], properties: new Map() };
}

/** What every declaration has. */
export function readDeclared(
  site: Site,
  { token, name }: { readonly token: Token; readonly name: string },
): Pick<Attribute, "source"> & { name: string; attributes: Attribute[] } {
  return { name, attributes: readAttributes(site, token), source: positionOf(site, token) };
}
