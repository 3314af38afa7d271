/** The converter of a member that several servers bind in different ways. */
import { isSame } from "../../../memory/same.js";
import { call } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import type { Member } from "../members/member.js";
import { annotations, findAttribute } from "../names.js";
import { innermost, isFile, isFileList, isScalar } from "../types/member-type.js";
import type { MemberVersion } from "../ways/common.js";
import { converterOf, ifPosted } from "./converters.js";
import { initialJson } from "./initial.js";

export function commonConverter(member: Member, versions: readonly MemberVersion[]): Expression | undefined {
  const converters = convertersOf(member, versions);
  const [first] = converters;
  if (!first || converters.length === 1) return first;
  if (innermost(member.type).kind !== "model") return call("agreedBy", ...converters);
  // The members of a nested model see to their own differences. What is left is how an object may be absent.
  const byBinder = (binder: string): MemberVersion | undefined =>
    versions.find(({ context }) => context.server.binder === binder);
  const lenient = byBinder("newtonsoft") ?? byBinder("json");
  const converter = (lenient && converterIn(lenient)) ?? first;
  const form = byBinder("form");
  if (!form || !lenient) return converter;
  const posted = ifPosted(member.type, converter, undefined, form.context);
  return member.type.nullable ? call("orNull", posted) : posted;
}

function converterIn({ member, context }: MemberVersion): Expression | undefined {
  return converterOf(member, initialJson(member, context), context);
}

/** Whether the servers may bind one value differently, so that the client holds it as unknown. */
export function isAmbiguous(member: Member): boolean {
  return member.versions !== undefined && convertersOf(member, member.versions).length > 1;
}

function convertersOf(member: Member, versions: readonly MemberVersion[]): Expression[] {
  const [first] = versions;
  const takesFiles = isFile(member.type) || isFileList(member.type);
  if (first && takesFiles) return [converterIn({ member, context: first.context }) ?? []].flat();
  if (member.type.kind === "opaque") return [];
  // A form takes all the text that JSON does. It makes null of a blank, which `[Required]` rejects either way.
  const posted = versions.filter((each) => each.context.server.binder === "form" && !each.member.keepsBlank);
  const keepsLineBreaks = versions.some(({ context }) => context.server.binder !== "form");
  const asPosted = posted.map((each) => ({ ...each, member: { ...each.member, keepsLineBreaks } }));
  const deciding = posted.length > 0 && rejectsBlanks(member) ? asPosted : versions;
  const all = deciding.flatMap((each) => converterIn(each) ?? []);
  return all.filter((converter, index) => all.findIndex((other) => isSame(other, converter)) === index);
}

function rejectsBlanks({ type, attributes, storing }: Member): boolean {
  const required = findAttribute(attributes, `${annotations}.RequiredAttribute`);
  return (
    isScalar(type, "String") && !type.reading && !storing && required?.properties.has("AllowEmptyStrings") === false
  );
}
