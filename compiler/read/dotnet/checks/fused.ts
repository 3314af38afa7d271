import { or } from "../../../model/build.js";
import type { Steps } from "../../../model/index.js";
import { isNull } from "../attributes/meaning.js";
import type { Context } from "../context.js";

/**
 * `[Required]` on a text, and the rules after it. Where the next is a pattern that no blank matches, a match answers
 * for both, and a valid value is looked at once.
 */
export function fused(required: Steps, others: Steps, { patterns }: Context): Steps {
  const [[presence], [format]] = [required, others];
  const apart = [...required, ...others];
  if (required.length > 1 || presence?.kind !== "test" || format?.kind !== "test") return apart;
  const translation = patterns.get(format.limits?.pattern ?? "");
  const refusesBlank = translation?.kind === "exact" && !translation.matchesBlank;
  if (!refusesBlank || !presence.limits?.required || presence.failsWhen.kind !== "call") return apart;
  if (format.failsWhen.kind !== "binary") return apart;

  const { left: isFilled, right: mismatches } = format.failsWhen;
  const steps = [presence, { ...format, failsWhen: isFilled }];
  return [{ kind: "when", test: or(isNull, mismatches), steps, isShortcut: true }, ...others.slice(1)];
}
