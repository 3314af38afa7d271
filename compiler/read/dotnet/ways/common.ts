/** What is left where the ways of a model differ: a member keeps only the rules that it has in all of them. */
import { serverOnly } from "../../../diagnostics/index.js";
import { isSame } from "../../../memory/same.js";
import type { Context } from "../context.js";
import type { Member } from "../members/member.js";
import type { BuiltValidators, DotnetServer, ValidatorUse } from "../settings.js";
import { uncheckedType } from "../types/member-type.js";

const depths: readonly DotnetServer["enters"][] = ["nothing", "objectsAndLists", "everything"];

/** The options in which servers differ only by their words, or by the order of errors, are those of the first. */
export function commonServer(servers: readonly DotnetServer[]): DotnetServer {
  const [first] = servers;
  if (!first) throw new Error("A way needs a server.");
  const isAll = (holds: (server: DotnetServer) => boolean): boolean => servers.every(holds);
  const enters = depths.find((depth) => servers.some((server) => server.enters === depth)) ?? first.enters;
  return {
    ...first,
    enters,
    nullBody: isAll(({ nullBody }) => nullBody === first.nullBody) ? first.nullBody : "unchecked",
    onlyRequired: servers.some(({ onlyRequired }) => onlyRequired),
    refusesUnknownMembers: isAll(({ binder, refusesUnknownMembers }) => binder === "json" && refusesUnknownMembers),
    depthLimit: Math.max(...servers.map(({ depthLimit = 0 }) => depthLimit)) || undefined,
    version: Math.min(...servers.map(({ version }) => version)),
    attributesDoubt: servers.find(({ attributesDoubt }) => attributesDoubt)?.attributesDoubt,
    validator: commonUse(
      first.validator,
      servers.map(({ validator }) => validator),
    ),
    supplied: servers.flatMap(({ supplied }) => supplied),
  };
}

function commonUse(first: ValidatorUse, uses: readonly ValidatorUse[]): ValidatorUse {
  const isOneValidator = uses.every(({ classes }) => isSame(classes, first.classes));
  return {
    ...first,
    ruleSets: isOneValidator ? commonRuleSets(uses.map(({ ruleSets }) => ruleSets)) : [],
    doubt: uses.find(({ doubt }) => doubt)?.doubt,
    built: commonBuilt(uses.map(({ built }) => built)),
  };
}

function commonBuilt(all: readonly (BuiltValidators | undefined)[]): BuiltValidators | undefined {
  const first = all.find((built) => built !== undefined);
  if (!first) return undefined;
  const runs = first.runs.flatMap((run) => {
    const alike = all.flatMap(
      (built) =>
        built?.runs.find(({ controller, member }) => controller === run.controller && member === run.member) ?? [],
    );
    if (alike.length < all.length) return [];
    const ruleSets = commonRuleSets(alike.map((each) => each.ruleSets));
    return { ...run, ruleSets, doubt: alike.find(({ doubt }) => doubt)?.doubt };
  });
  return { ...first, runs, withClass: all.every((built) => built?.withClass ?? true) };
}

export function commonRuleSets(lists: readonly (readonly string[])[]): string[] {
  const limited = lists.filter((list) => !list.includes("*"));
  const [first] = limited;
  return first ? first.filter((name) => limited.every((list) => list.includes(name))) : ["*"];
}

/** A member as one of the ways has it. */
export interface MemberVersion {
  readonly member: Member;
  readonly context: Context;
}

/** A page has more members under one method than under another, so `all` may be fewer than the `ways`. */
export function commonMember(all: readonly MemberVersion[], ways: number): Member {
  const versions = all.filter(({ member }) => member.isSent);
  const members = all.map(({ member }) => member);
  const first = members.find(({ isSent }) => isSent) ?? members[0];
  if (!first) throw new Error("A way needs a server.");
  const isAll = (holds: (member: Member) => boolean): boolean => members.length === ways && members.every(holds);
  const isBoundAlike = isAll(
    ({ isSent, jsonName }) => isSent === first.isSent && jsonName.toLowerCase() === first.jsonName.toLowerCase(),
  );
  const disagreement = isBoundAlike ? undefined : serverOnly("endpoints-disagree", { member: first.name });
  const opaque = members.find(({ type }) => type.kind === "opaque")?.type;
  const takesNullAlike = isAll(({ onNull }) => onNull === first.onNull);
  return {
    ...first,
    type: opaque ?? (disagreement ? uncheckedType(first.type, disagreement) : first.type),
    attributes: first.attributes.filter((attribute) => isAll(({ attributes }) => attributes.includes(attribute))),
    isValidated: isAll(({ isValidated }) => isValidated),
    isImplicitlyRequired: isAll(({ isImplicitlyRequired }) => isImplicitlyRequired),
    mustBeSent: isAll(({ mustBeSent }) => mustBeSent),
    isSupplied: members.some(({ isSupplied }) => isSupplied),
    onNull: takesNullAlike ? first.onNull : undefined,
    initial: isAll(({ initial }) => isSame(initial, first.initial))
      ? first.initial
      : { kind: "unknown", text: "what its endpoint gives it" },
    doubt: members.find(({ doubt }) => doubt)?.doubt ?? disagreement,
    versions,
  };
}
