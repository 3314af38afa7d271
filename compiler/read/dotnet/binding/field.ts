import type { Field, Json, Message, WhenBlank } from "../../../model/index.js";
import type { Context } from "../context.js";
import { displayOf } from "../members/display.js";
import type { Member } from "../members/member.js";
import { jsonOfMember } from "../types/enums.js";
import { valueTypeOf } from "../types/value-type.js";
import { commonConverter } from "./common.js";
import { converterOf, rejectsBlankInput } from "./converters.js";
import { initialJson } from "./initial.js";
import { whenMissing } from "./missing.js";
import { postedNamesOf } from "./posting.js";

/** What the rules on a member say of its being there. */
export interface Presence {
  readonly required: "written" | "implicit" | "no";
  /** For when it is not there, and has to be. */
  readonly message: Message;
}

export function fieldOf(member: Member, presence: Presence, context: Context): Field {
  const { type, declaredType, mustBeSent } = member;
  const initial = initialJson(member, context);
  const converter = member.versions ? commonConverter(member, member.versions) : converterOf(member, initial, context);
  const hasInitializer = member.initial.kind !== "default" && member.initial.kind !== "null";
  const isDeclaredNullable = (type.nullable || type.kind === "opaque") && declaredType.nullability !== "notNull";
  const nullable = isDeclaredNullable && presence.required === "no" && member.onNull !== "refused";
  const shown = hasInitializer ? asCarried(member, initial, context) : undefined;
  const display = displayOf(member, context);
  return {
    name: member.jsonName,
    declaredName: member.name,
    ...postedNamesOf(member),
    type: valueTypeOf(type, nullable, declaredType, context),
    optional:
      !mustBeSent &&
      (nullable || isLeftToServer(member, presence) || (hasInitializer && presence.required !== "written")),
    converter,
    whenMissing: mustBeSent ? { kind: "refused", message: presence.message } : whenMissing(member, initial, context),
    whenBlank: whenBlank(member, presence, initial, context),
    display: shown === undefined ? display : { ...display, initial: shown },
    source: member.source,
  };
}

/** The initial value as a client would send it. */
function asCarried({ type }: Member, initial: Json | undefined, context: Context): Json | undefined {
  if (type.kind === "enum") {
    const named = type.declaration.enumMembers.find(({ value }) => Number(value) === initial);
    return named ? jsonOfMember(named, type, context) : initial;
  }
  const isQuotedNumber =
    type.kind === "scalar" && typeof initial === "string" && ["decimal", "float"].includes(type.scalar.family);
  return isQuotedNumber && Number.isFinite(Number(initial)) ? Number(initial) : initial;
}

/** Whether a form need not have a value for it, since the server does not ask the body for one. */
function isLeftToServer({ isSupplied = false, doubt, initial }: Member, { required }: Presence): boolean {
  return isSupplied && (required === "no" || doubt !== undefined || initial.kind === "unknown");
}

function whenBlank(member: Member, presence: Presence, initial: Json | undefined, { server }: Context): WhenBlank {
  const { type, mustBeSent, onNull } = member;
  if (!mustBeSent && isLeftToServer(member, presence)) return { kind: "omitted" };
  // An opaque type may be a struct that takes no null.
  if (type.kind === "opaque" && !type.nullable) return { kind: mustBeSent ? "null" : "omitted" };
  if (!type.nullable || (onNull === "refused" && mustBeSent)) return { kind: "refused", message: presence.message };
  if (rejectsBlankInput(type, { server })) return { kind: "omitted" };
  // `string Note { get; set; } = ""` may be left out, but not be null. A posted form has no way to leave it out.
  const refusesOnlyNull = onNull === "refused" || (presence.required === "implicit" && initial !== null);
  return { kind: refusesOnlyNull && !mustBeSent && server.binder !== "form" ? "omitted" : "null" };
}
