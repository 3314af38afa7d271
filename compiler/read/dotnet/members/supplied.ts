/** What a handler changes about a member: the route or the action gives it a value, or its errors are removed. */
import type { Context } from "../context.js";
import type { Initializer } from "../declarations.js";
import { uncheckedType } from "../types/member-type.js";
import type { Member } from "./member.js";
import type { Owner } from "./owner.js";

const fromServer: Initializer = { kind: "unknown", text: "what the server gives it" };

export function asServed(declared: Member, owner: Owner, { server }: Context): Member {
  const member = owner.isPage ? boundByItself(declared) : declared;
  const supplies = server.supplied.filter(
    ({ type, member: name }) => name === member.name && owner.layers.some(({ fullName }) => fullName === type),
  );
  if (supplies.length === 0) return member;
  const lasting = supplies.find(({ timing }) => timing === "beforeAll" || timing === "errorsRemoved");
  if (lasting) {
    // Under a form, the error for a value that cannot be converted is in `ModelState` too.
    const isUnchecked = server.binder === "form" && supplies.some(({ timing }) => timing === "errorsRemoved");
    const type = isUnchecked ? uncheckedType(member.type, lasting.reason) : member.type;
    const mustBeSent = member.mustBeSent && server.binder !== "form";
    return { ...member, type, mustBeSent, doubt: lasting.reason, isImplicitlyRequired: false, isSupplied: true };
  }
  if (supplies.some(({ timing }) => timing === "whenMissing"))
    return { ...member, initial: fromServer, mustBeSent: false, isSupplied: true };
  // Attributes run before the action, and so see what was sent.
  return { ...member, isSupplied: !member.isImplicitlyRequired };
}

/**
 * A page's property is bound as a parameter is. Without an input it is validated as null, whatever it starts with, and
 * an object or a list is made even so.
 */
function boundByItself(member: Member): Member {
  const { kind, nullable } = member.type;
  const isInput = kind === "scalar" || kind === "enum" || kind === "opaque";
  if (isInput && nullable) return { ...member, initial: { kind: "null" } };
  return { ...member, initial: fromServer, isImplicitlyRequired: false, startsUnbound: true };
}
