/** The converter of a member that several servers bind in different ways. */
import { isSame } from "../../../memory/same.js";
import { call, constant } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import type { Member } from "../members/member.js";
import { annotations, findAttribute } from "../names.js";
import { innermost, isScalar } from "../types/member-type.js";
import type { MemberVersion } from "../ways/common.js";
import { converterOf } from "./converters.js";
import { initialJson } from "./initial.js";

export function commonConverter(member: Member, versions: readonly MemberVersion[]): Expression | undefined {
  const converters = convertersOf(member, versions);
  const [first] = converters;
  if (!first || converters.length === 1) return first;
  if (innermost(member.type).kind !== "model") return call("agreedBy", ...converters);
  // The members of a nested model see to their own differences. What is left is an object that a form would not post.
  const posted = call("ifPosted", first, constant(undefined));
  return member.type.nullable ? call("orNull", posted) : posted;
}

/** Whether the servers may bind one value differently, so that the client holds it as unknown. */
export function isAmbiguous(member: Member): boolean {
  return member.versions !== undefined && convertersOf(member, member.versions).length > 1;
}

function convertersOf(member: Member, versions: readonly MemberVersion[]): Expression[] {
  if (member.type.kind === "opaque") return [];
  // A form takes all the text that JSON does. It makes null of a blank, which `[Required]` rejects either way.
  const posted = versions.filter((each) => each.context.server.binder === "form" && !each.member.keepsBlank);
  const deciding = posted.length > 0 && rejectsBlanks(member) ? posted : versions;
  const all = deciding.flatMap(
    (each) => converterOf(each.member, initialJson(each.member, each.context), each.context) ?? [],
  );
  return all.filter((converter, index) => all.findIndex((other) => isSame(other, converter)) === index);
}

function rejectsBlanks({ type, attributes }: Member): boolean {
  const required = findAttribute(attributes, `${annotations}.RequiredAttribute`);
  return isScalar(type, "String") && !type.reading && required?.properties.has("AllowEmptyStrings") === false;
}
