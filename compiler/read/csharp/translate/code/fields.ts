/** The members of bound models. */
import { serverOnly } from "../../../../diagnostics/index.js";
import { member as memberOf } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { mayBeUnknown } from "../../../dotnet/binding/missing.js";
import { hasUnknownSpellings } from "../../../dotnet/binding/spellings.js";
import type { Member } from "../../../dotnet/members/member.js";
import { simpleName } from "../../../dotnet/names.js";
import { shortName } from "../../../dotnet/types/lineage.js";
import { innermost, isCollection } from "../../../dotnet/types/member-type.js";
import { dereferenced, refined } from "../core/choices.js";
import type { Frame } from "../core/frame.js";
import { refuse, refuseBecause } from "../core/refusal.js";
import { isNamed, type Type } from "../core/types.js";
import { certain, type Datum, datum } from "../core/values.js";

/** The model that is being checked. */
export function selfValue({ run }: Frame): Datum {
  return certain({ kind: "model", model: run.site.model, nullable: false }, { kind: "self" });
}

/** A member's value, which `code` gives. */
export function memberValue(member: Member, code: Expression, frame: Frame): Datum {
  if (member.doubt) refuseBecause(member.doubt);
  if (!member.isSent) refuseBecause(serverOnly("member-not-sent", { member: member.name }));
  const inner = innermost(member.type);
  if (inner !== member.type && inner.kind === "scalar" && hasUnknownSpellings(inner.scalar, frame.run.site.server)) {
    refuse(`${member.name}, whose items the server reads in ways of its own`);
  }
  return refined(datum(typeOf(member, frame), code), frame);
}

export function readField(owner: Datum, member: Member, frame: Frame): Datum {
  if (owner.code.kind === "self") return memberValue(member, { kind: "field", name: member.name }, frame);
  // A rule is left out when a field of its own model is unknown, but nothing looks that deep.
  if (member.isSent && mayBeUnknown(member, frame.run.site))
    refuse(`${member.name}, whose value only the server may know`);
  return memberValue(member, memberOf(dereferenced(owner).code, member.name), frame);
}

function typeOf({ type, declaredType }: Member, { run }: Frame): Type {
  const unknown = (name: string): Type => {
    return {
      kind: "opaque",
      nullable: true,
      mayBeText: false,
      reason: serverOnly("type-not-supported", { type: name }),
    };
  };
  const className = declaredType.kind === "array" ? undefined : simpleName(declaredType.name);
  // Newtonsoft.Json makes a Uri of more than strings, and null of an empty one.
  const isUnknownUri = (each: Type): boolean => isNamed(each, "Uri") && run.site.server.binder === "newtonsoft";
  // The binder keeps a sorted collection or a stack as it was sent, and a key as its text.
  if (isUnknownUri(type) || /Sorted|Stack$|^ImmutableArray$/.test(isCollection(type) ? (className ?? "") : ""))
    return unknown(shortName(declaredType));
  if (!isCollection(type)) return type;
  const item = isUnknownUri(type.item) ? unknown("Uri") : type.item;
  if (type.kind === "list") return { ...type, item, className };
  return { ...type, item, className, key: isNamed(type.key, "string") ? type.key : unknown(shortName(declaredType)) };
}
