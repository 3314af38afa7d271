/** Turns `ValidationResult`s into the tests that file them where the server does. */
import { binary, constant, message } from "../../../../model/build.js";
import type { Expression, Message, Steps, TextPart } from "../../../../model/index.js";
import type { Site } from "../../../dotnet/checks/custom.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import type { MemberType } from "../../../dotnet/types/member-type.js";
import { namedType } from "../../symbols/types.js";
import { discard, held } from "../core/choices.js";
import { branch } from "../core/flow.js";
import { attempt, declare, emit, type Frame, stepsOf, type Variable } from "../core/frame.js";
import { always, negate } from "../core/logic.js";
import { Refusal, refuse } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { countValue, datum, isNullLiteral, nullValue, refuseUse, type Special, type Value } from "../core/values.js";
import { partsOf, textOf } from "./text.js";

export const resultType: Type = { kind: "other", reference: namedType("ValidationResult"), nullable: true };

/** A value as a message. One that cannot be had never costs the rule: it is `fallback`, and the user is told. */
export function messageFrom(work: () => Value, fallback: () => Message, frame: Frame): Message {
  const made = attempt(frame, () => message(...partsOf(textOf(work(), frame))));
  if (!(made instanceof Refusal)) return made;
  const { pending, site, source } = frame.run;
  pending.delete(made);
  site.diagnostics.report("message-computed", made.where?.source ?? source, {
    code: made.where?.text ?? "code of your own",
  });
  return fallback();
}

/** `ValidationAttribute`'s own. */
export const defaultTemplate = "The field {0} is invalid.";

export function unknownMessage(about: Member | undefined): Message {
  return message(about ? defaultTemplate.split("{0}").join(about.label) : "The value is invalid.");
}

/** Files a result, a success, or a collection of them. */
export function file(given: Value, frame: Frame): void {
  const value = given.kind === "untyped" ? given.as(resultType, frame) : given;
  if (value.kind === "choice") {
    const arm = (each: Value, test: Expression): Steps => stepsOf(frame, (inner) => file(each, inner), test);
    emit(frame, branch(value.test, arm(value.yes, value.test), arm(value.no, negate(value.test))));
  } else if (value.kind === "series") {
    for (const { value: item, when } of value.items)
      emit(
        frame,
        branch(
          when,
          stepsOf(frame, (inner) => file(item, inner), when),
        ),
      );
  } else if (value.kind === "results") emit(frame, value.steps);
  else if (value.kind === "result") fileResult(value.message, value.members, frame);
  else if (isNullLiteral(value) || (value.kind === "datum" && value.type.kind === "never")) discard(value, frame);
  else refuseUse(value, "as a result");
}

function fileResult(text: Value, members: readonly Value[], frame: Frame): void {
  const { rule, source, site } = frame.run;
  const shared = members.length > 1 && text.kind === "datum" ? held(text, frame, "message") : text;
  for (const place of placesOf(
    members.map((name) => segmentsOf(partsOf(textOf(name, frame)))),
    site,
  )) {
    const about =
      place === undefined ? site.member : membersOf(site.model, site).find(({ jsonName }) => jsonName === place[0]);
    const wording = messageFrom(
      () => shared,
      () => unknownMessage(about),
      frame,
    );
    emit(frame, [{ kind: "test", rule, failsWhen: always, message: wording, ...(place && { at: place }), source }]);
  }
}

type Path = readonly TextPart[];

/** `Lines[{i}].Sku` gives `Lines`, the value of `i`, and `Sku`. */
export function segmentsOf(parts: readonly TextPart[]): Path {
  return parts.flatMap((part, index): Path => {
    if (typeof part === "string") {
      return Array.from(part.matchAll(/\[(\d+)\]|[^.[\]]+/g), ([word, digits]) =>
        digits ? constant(Number(digits)) : word,
      );
    }
    const before = parts[index - 1];
    return typeof before === "string" && before.endsWith("[") ? [part] : refuse("a member name that is computed");
  });
}

/** JSON paths from the model. Undefined stands for the subject. */
function placesOf(paths: readonly Path[], site: Site): (Path | undefined)[] {
  const { member, model, server } = site;
  const inJson = (path: Path): Path => respelled(path, { kind: "model", model, nullable: false }, site);
  if (!member)
    return paths.length === 0 ? [undefined] : paths.map((path) => (path.length > 0 ? inJson(path) : undefined));
  if (server.showsExceptions) return [undefined];
  const isOwn = (path: Path): boolean => path.length === 1 && path[0] === member.name;
  // `Validator` leaves a result where its names say. MVC takes them as names within the member.
  if (server.enters === "nothing")
    return paths.length === 0 ? [[]] : paths.map((path) => (isOwn(path) ? undefined : inJson(path)));
  const within = (path: Path): Path | undefined =>
    isOwn(path) || path.length === 0 ? undefined : inJson([member.name, ...path]);
  return paths.length === 0 ? [undefined] : paths.map(within);
}

/** A name that no member has stays as it is. */
export function respelled([segment, ...rest]: Path, type: MemberType | undefined, site: Site): Path {
  if (segment === undefined) return [];
  if (typeof segment !== "string")
    return [segment, ...respelled(rest, type?.kind === "list" ? type.item : undefined, site)];
  const member = type?.kind === "model" ? membersOf(type.model, site).find(({ name }) => name === segment) : undefined;
  return [member?.jsonName ?? segment, ...respelled(rest, member?.type, site)];
}

/** A `List<ValidationResult>`. What is added to it is filed at once, so its function must go on to return it. */
export interface Collector extends Special {
  isUsed: boolean;
  isNamed?: boolean;
  /** The variable of the output that holds its length, if the code asks for that. */
  count?: Expression;
}

export function isCollector(value: Value | Variable): value is Collector {
  return "isUsed" in value;
}

/** The count lives beside the list's first variable, since a later one may lie in a narrower block. */
export function nameCollector(list: Collector, isCounted: boolean, frame: Frame): void {
  if (isCounted && !list.isNamed && !list.isUsed) list.count = declare(frame, "resultCount", constant(0), true);
  list.isNamed = true;
}

export function collector(): Collector {
  const list: Collector = {
    kind: "special",
    typeName: "List<ValidationResult>",
    isUsed: false,
    get: (name) => (name === "Count" && list.count ? countValue(list.count) : undefined),
    call(name, [value], frame) {
      const { count } = list;
      if (count && !value && name === "Count") return countValue(count);
      if (count && !value && name === "Any") return datum("bool", binary(count, ">", constant(0)));
      if (/^(?:ToList|ToArray|AsEnumerable)$/.test(name)) return list;
      if (!value || (name !== "Add" && name !== "AddRange")) return undefined;
      if (count && name === "AddRange") refuse("AddRange on a list of results that is counted");
      list.isUsed = true;
      file(value, frame);
      if (count) emit(frame, [{ kind: "assign", target: count, value: binary(count, "+", constant(1)) }]);
      return nullValue;
    },
  };
  return list;
}
