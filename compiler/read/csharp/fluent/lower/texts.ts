/** The texts that `WithMessage` and `WithName` are given. One that cannot be had never costs the rule. */
import { binary, message } from "../../../../model/build.js";
import type { Message } from "../../../../model/index.js";
import { type Resource, resourceText } from "../../../dotnet/messages/resources.js";
import { findMembers } from "../../symbols/members.js";
import { resolveTypeSymbol } from "../../symbols/names.js";
import { namedType } from "../../symbols/types.js";
import { mayBeNull } from "../../translate/core/values.js";
import {
  attempt,
  certain,
  concatenated,
  type Frame,
  knownText,
  messageText,
  partsOf,
  Refusal,
  type Value,
} from "../../translate/index.js";
import type { Closure, Held } from "../plan.js";
import { closure, quoteHeld } from "../walk/walk.js";
import { applied } from "./code.js";
import type { Place } from "./place.js";

/**
 * A text, or what a function gives for the object and the value; where that is null, the `standard` one.
 * Undefined, with a warning, if it cannot be had.
 */
export function givenText(
  held: Held,
  value: Value,
  place: Place,
  frame: Frame,
  standard?: (frame: Frame) => Message,
): Message | undefined {
  const { instance, lowering } = place;
  const resource = held.kind === "closure" ? resourceIn(held) : undefined;
  if (resource) {
    const text = resourceText(resource, frame.run.source, lowering.site);
    return text === undefined ? undefined : message(text);
  }
  const lists = [[instance.value], [instance.value, value]];
  const work = (): Value => {
    const text = applied(held, lists, place, frame);
    if (!standard || text.kind !== "datum" || !mayBeNull(text) || knownText(text) !== undefined) return text;
    return certain("string", binary(text.code, "??", concatenated(standard(frame).parts).code));
  };
  return textFrom(work, quoteHeld(held), frame);
}

export function textFrom(work: () => Value, code: string, frame: Frame): Message | undefined {
  const text = attempt(frame, () => messageText(work, frame));
  if (!(text instanceof Refusal)) return message(...partsOf(text));
  frame.run.site.diagnostics.report("validator-text", frame.run.source, { code });
  return undefined;
}

/** `Texts.Key`, also as the body of a lambda. */
function resourceIn({ syntax, frame }: Closure): Resource | undefined {
  const body = syntax.type === "lambda_expression" ? syntax.field("body") : undefined;
  if (body) return resourceIn(closure(body, frame));
  const [left] = syntax.type === "member_access_expression" ? syntax.children : [];
  const owner = left && resolveTypeSymbol(left, frame.scope);
  const isResources = owner?.kind === "source" && findMembers(owner, "ResourceManager").length > 0;
  return isResources ? { type: namedType(owner.fullName), key: syntax.name } : undefined;
}
