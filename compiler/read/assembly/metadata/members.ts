import { damaged } from "./bytes.js";
import type { Metadata } from "./metadata.js";
import { rowOf, type Token, tableOf } from "./schema.js";
import { type Signature, signatureAt, typeAt } from "./signatures.js";
import { type ClrNamedType, type ClrType, substitute, systemType } from "./types.js";

/** A method or field that code or an attribute names, with its owner's type arguments filled in. */
export interface Member extends Signature {
  readonly owner: ClrNamedType;
  readonly name: string;
}

export function memberAt(metadata: Metadata, token: Token): Member {
  const generic = tableOf(token) === "MethodSpec" ? metadata.row("MethodSpec", token).method : token;
  const { name, signature, owner: ownerToken } = rowAt(metadata, generic);
  const type = /^Type/.test(tableOf(ownerToken) ?? "") ? typeAt(metadata, ownerToken) : undefined;
  const owner = type?.kind === "named" ? type : systemType(type ? "Array" : "Object");
  const { isInstance, result, parameters } = signatureAt(metadata, signature);
  const fill = (part: ClrType): ClrType => substitute(part, owner.arguments);
  return { owner, name, isInstance, result: fill(result), parameters: parameters.map(fill) };
}

function rowAt(metadata: Metadata, token: Token): { name: string; signature: number; owner: Token } {
  const table = tableOf(token);
  if (table !== "Field" && table !== "MethodDef") return metadata.row("MemberRef", token);
  return { ...metadata.row(table, token), owner: ownerOf(metadata, table, token) };
}

/** The last type whose members start at or before this one. */
function ownerOf(metadata: Metadata, table: "Field" | "MethodDef", member: Token): Token {
  const types = metadata.rows("TypeDef");
  let [low, high] = [0, types.length];
  while (high - low > 1) {
    const middle = (low + high) >>> 1;
    if (rowOf(types[middle]?.[table] ?? 0) <= rowOf(member)) low = middle;
    else high = middle;
  }
  return types[low]?.token ?? damaged("a member belongs to no type");
}
