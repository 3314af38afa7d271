/** Turns `ValidationResult`s into the tests that file them where the server does. */

import { message } from "../../../../model/build.js";
import type { Expression, Message, Steps } from "../../../../model/index.js";
import { membersOf } from "../../../dotnet/members/index.js";
import type { Member } from "../../../dotnet/members/member.js";
import { asAnswered } from "../../../dotnet/messages/message.js";
import { namedType } from "../../symbols/types.js";
import { discard, held } from "../core/choices.js";
import { branch, scoped } from "../core/flow.js";
import { attempt, emit, type Frame, inMessage, orItsText, stepsOf } from "../core/frame.js";
import { always, negate } from "../core/logic.js";
import { Refusal } from "../core/refusal.js";
import type { Type } from "../core/types.js";
import { isNullLiteral, refuseUse, type Value } from "../core/values.js";
import { placesOf, segmentsOf } from "./places.js";
import { partsOf, textOf } from "./text.js";

export const resultType: Type = { kind: "other", reference: namedType("ValidationResult"), nullable: true };

export function messageText(work: () => Value, frame: Frame): Expression {
  return inMessage(frame, () => textOf(orItsText(work(), frame), frame));
}

/** A value as a message. One that cannot be had never costs the rule: it is `fallback`, and the user is told. */
export function messageFrom(work: () => Value, fallback: () => Message, frame: Frame): Message {
  const made = attempt(frame, () => message(...partsOf(messageText(work, frame))));
  if (!(made instanceof Refusal)) return made;
  frame.run.pending.delete(made);
  frame.run.lostMessages.push(made);
  // What only a message needs is no obstacle.
  made.isIndependent = false;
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
  const filedWhen = (test: Expression, each: Value): Steps => stepsOf(frame, (inner) => file(each, inner), test);
  if (value.kind === "choice") {
    emit(frame, branch(value.test, filedWhen(value.test, value.yes), filedWhen(negate(value.test), value.no)));
  } else if (value.kind === "series") {
    for (const item of value.items) emit(frame, branch(item.when, filedWhen(item.when, item.value)));
  } else if (value.kind === "results") {
    // The first time, their variables are declared in the block in hand.
    emit(frame, value.isFiled ? scoped(value.steps) : value.steps);
    value.isFiled = true;
  } else if (value.kind === "result") fileResult(value, frame);
  else if (isNullLiteral(value) || (value.kind === "datum" && value.type.kind === "never")) discard(value, frame);
  else refuseUse(value, "as a result");
}

type Result = Extract<Value, { kind: "result" }>;

/** A result about `a ? "B" : "C"` as a choice between two, since paths are worked out while translating. */
function splitByMember(result: Result): Value | undefined {
  for (const [index, name] of result.members.entries()) {
    if (name.kind !== "datum" || name.code.kind !== "conditional") continue;
    const about = (code: Expression): Result => ({ ...result, members: result.members.with(index, { ...name, code }) });
    return { kind: "choice", test: name.code.test, yes: about(name.code.yes), no: about(name.code.no) };
  }
  return undefined;
}

function fileResult(result: Result, frame: Frame): void {
  const choice = splitByMember(result);
  if (choice) file(choice, frame);
  else fileAtMembers(result, frame);
}

function fileAtMembers({ message: text, members }: Result, frame: Frame): void {
  const { rule, source, site } = frame.run;
  const shared = members.length > 1 && text.kind === "datum" ? held(text, frame, "message") : text;
  const paths = members.map((name) => segmentsOf(partsOf(textOf(name, frame))));
  for (const place of placesOf(paths, site)) {
    const about =
      place === undefined ? site.member : membersOf(site.model, site).find(({ jsonName }) => jsonName === place[0]);
    const wording =
      site.message ??
      messageFrom(
        () => shared,
        () => unknownMessage(about),
        frame,
      );
    emit(frame, [
      {
        kind: "test",
        rule,
        failsWhen: always,
        message: asAnswered(wording, site),
        ...(place && { at: place }),
        source,
      },
    ]);
  }
}
