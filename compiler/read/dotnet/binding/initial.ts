/** The value with which a member starts. */
import type { Json } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Initializer } from "../declarations.js";
import { constructorOf } from "../members/construction.js";
import { membersOf } from "../members/index.js";
import type { Member } from "../members/member.js";
import { derivedTypesOf } from "../types/derived.js";
import { type ClosedType, isCollection, type MemberType } from "../types/member-type.js";

/** A member's initial value as System.Text.Json would read it, or undefined if only the server knows it. */
export function initialJson({ initial, type }: Member, context: Context): Json | undefined {
  return jsonOf(initial, type, context);
}

function jsonOf(initial: Initializer, type: MemberType, context: Context): Json | undefined {
  if (initial.kind === "null" || (initial.kind === "default" && type.nullable)) return type.nullable ? null : undefined;
  if (type.kind === "opaque")
    return type.wraps && initial.kind === "default" ? jsonOf(initial, type.wraps.type, context) : undefined;
  switch (initial.kind) {
    case "default":
    case "new":
      return emptyOf(type, initial.kind, context);
    case "number":
      return type.kind === "scalar" || type.kind === "enum"
        ? numberJson(initial.text, initial.type === "Single")
        : undefined;
    case "enum":
      return Number(initial.value);
    case "boolean":
    case "string":
    case "char":
      return type.kind === "scalar" && (type.scalar.family === "text" || initial.kind === "boolean")
        ? initial.value
        : undefined;
    case "json":
      return initial.json;
    case "array": {
      if (type.kind !== "list") return initial.items.length === 0 ? emptyOf(type, "new", context) : undefined;
      const items = initial.items.map((item) => jsonOf(item, type.item, context));
      return items.every((item): item is Json => item !== undefined && takesNumbers(type.item)) ? items : undefined;
    }
    default:
      return undefined;
  }
}

/** Quoted, where a JSON number would lose digits or trailing zeros. */
function numberJson(text: string, isSingle: boolean): Json {
  const value = Number(text);
  return Number.isFinite(value) && (isSingle || /e/i.test(text) || String(value) === text) ? value : text;
}

function emptyOf(type: MemberType, madeBy: "default" | "new", context: Context): Json | undefined {
  if (type.kind === "scalar") return type.scalar.family === "bytes" ? "" : (type.scalar.zero ?? undefined);
  if (type.kind === "enum") return 0;
  // The default of an `ImmutableArray` is not empty: it throws when it is looked at.
  if (isCollection(type)) return madeBy === "default" ? undefined : type.kind === "list" ? [] : {};
  return type.kind === "model" && isLikeEmptyObject(type.model, madeBy, context) ? {} : undefined;
}

/** Whether `new T()`, or a struct's `default`, is what binding `{}` gives. */
function isLikeEmptyObject(model: ClosedType, madeBy: "default" | "new", context: Context): boolean {
  // MVC 5 does not look into an object that it has not bound.
  if (context.server.isFramework && context.server.binder === "form") return false;
  const called = constructorOf(model.declaration, context);
  if (derivedTypesOf(model, context) || (called && (madeBy === "default" || called.parameters.length > 0)))
    return false;
  return !membersOf(model, context).some(({ mustBeSent }) => mustBeSent);
}

export function takesNumbers(type: MemberType): boolean {
  return type.kind !== "enum" || type.names?.allowsNumbers !== false;
}
