/** The `ValidationContext` that the user's own code is given, in the forms of all versions. */
import { binary, constant, member } from "../../../../model/build.js";
import type { TextPart } from "../../../../model/index.js";
import { declare } from "../../translate/core/frame.js";
import { refuseUse } from "../../translate/core/values.js";
import {
  asDatum,
  attempt,
  certain,
  emit,
  type Frame,
  knownText,
  nullValue,
  partsOf,
  Refusal,
  refuse,
  type Special,
  textOf,
  type Value,
} from "../../translate/index.js";
import { boxed } from "../../translate/meaning/conversions.js";
import { segmentsOf } from "../../translate/meaning/places.js";
import { indexOf, type Judging, keyOf, labelOf, libraryTemplate } from "./failures.js";
import { filled, type Placeholder, type Placeholders } from "./placeholders.js";
import { pathWithin } from "./spots.js";
import { textFrom } from "./texts.js";

export interface ValidationContext extends Special {
  /** What the code has given to `MessageFormatter.AppendArgument`, once it is translated. */
  readonly appended: Placeholders;
}

export function validationContext(judging: Judging, outer: Frame): ValidationContext {
  const { value, place } = judging;
  const appended = new Map<string, Placeholder>();
  const formatter = messageFormatter(appended, outer);
  const getters: Readonly<Record<string, (frame: Frame) => Value>> = {
    InstanceToValidate: () => place.instance.value,
    PropertyValue: () => boxed(asDatum(value)),
    DisplayName: (frame) => labelOf(judging, frame),
    PropertyName: () => keyOf(judging),
    PropertyPath: () => keyOf(judging),
    MessageFormatter: () => formatter,
  };
  return {
    kind: "special",
    typeName: "ValidationContext",
    appended,
    get: (name, frame) => (Object.hasOwn(getters, name) ? getters[name]?.(frame) : undefined),
    call: (name, values, frame) => (name === "AddFailure" ? addFailure(values, appended, judging, frame) : undefined),
  };
}

/** Which arguments are appended, and with what, shows only when the code runs. So they go into an object. */
function messageFormatter(appended: Map<string, Placeholder>, outer: Frame): Special {
  const store = declare(outer, "placeholders", { kind: "record", entries: [] });
  const formatter: Special = {
    kind: "special",
    typeName: "MessageFormatter",
    call(method, [key, value], frame) {
      if (method !== "AppendArgument" || !value) return undefined;
      const name = knownText(key) ?? refuse("a placeholder whose name is not constant");
      const text = attempt(frame, () => textOf(value, frame));
      if (value.kind === "refused") frame.run.pending.delete(value.refusal);
      if (text instanceof Refusal) appended.set(name, () => ({ kind: "refused", refusal: text }));
      else {
        emit(frame, [{ kind: "assign", target: member(store, name), value: text }]);
        const stored = certain("string", binary(member(store, name), "??", constant(`{${name}}`)));
        // Only its text is kept, to which no format applies.
        if (!appended.has(name)) appended.set(name, (format) => (format ? refuse("a format") : stored));
      }
      return formatter;
    },
  };
  return formatter;
}

/** `AddFailure(message)`, `AddFailure(name, message)` or `AddFailure(new ValidationFailure(key, message))`. */
function addFailure(
  [first, second]: readonly Value[],
  appended: Placeholders,
  judging: Judging,
  frame: Frame,
): Value | undefined {
  if (!first) return undefined;
  const isWhole = first.kind === "result";
  const [name, text] = isWhole ? [first.members[0], first.message] : second ? [first, second] : [undefined, first];
  if (!name && !isText(text)) refuseUse(text, "as a failure");
  const isInContext = !isWhole && judging.place.lowering.features.failuresInContext;
  if (text.kind === "refused") frame.run.pending.delete(text.refusal);

  const given = textFrom(() => text, "AddFailure", frame);
  const values = new Map(given ? appended : [["PropertyName", () => labelOf(judging, frame)]]);
  if (judging.target.path.at(-1) === judging.place.index) values.set("CollectionIndex", () => indexOf(judging));
  const wording =
    given && !isInContext ? given : filled(given ?? libraryTemplate("PredicateValidator", judging), values, frame);
  const at = name && placeNamed(partsOf(textOf(name, frame)), isInContext, judging);
  const { rule, source } = frame.run;
  emit(frame, [{ kind: "test", rule, failsWhen: constant(true), message: wording, ...(at && { at }), source }]);
  return nullValue;
}

/** What comes from a localiser is not known, but is no `new` failure with a place of its own. */
function isText(value: Value): boolean {
  if (value.kind === "refused") return !/^new\b/.test(value.refusal.where?.text ?? "new");
  return value.kind === "datum" || value.kind === "choice";
}

/** A name lies within the object that is validated. A key leads from the body, wherever that object is. */
function placeNamed(name: readonly TextPart[], isInContext: boolean, { target, place }: Judging): TextPart[] {
  const isItem = place.index !== undefined && target.path.at(-1) === place.index;
  place.lowering.tellsPlace ||= !isInContext;
  const from = !isInContext ? place.lowering.root : isItem ? target : place.instance;
  return pathWithin(from, segmentsOf(name), place);
}
