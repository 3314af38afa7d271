/**
 * Translates C# into the model, evaluating all that is known beforehand. Work is done within a `Translator`'s `steps`
 * or `expression`, which supply a `Frame` and turn whatever is refused into the reason why the rule stays on the server.
 *
 * - `evaluate` gives the `Value` of an expression; of a lambda or a method group, that is one to `invoke`.
 * - `frame.variables` holds what names stand for: a `Special` for an object whose calls have a meaning of
 *   their own, and which may `emit` steps.
 */
export { callOn } from "./code/access.js";
export { memberValue } from "./code/fields.js";
export { construct } from "./code/instances.js";
export { define } from "./code/variables.js";
export { asDatum, codeOf, discard, held, isNull, withoutNull } from "./core/choices.js";
export { branch } from "./core/flow.js";
export { attempt, emit, evaluate, execute, type Frame, stepsOf, under } from "./core/frame.js";
export { negate } from "./core/logic.js";
export { Refusal, refuse, refuseBecause } from "./core/refusal.js";
export { isNamed, nameOf, type Type } from "./core/types.js";
export {
  callWith,
  certain,
  type Datum,
  datum,
  knownNumber,
  knownText,
  nullValue,
  type Special,
  textValue,
  type Value,
} from "./core/values.js";
export { areEqual, areOrdered, compareTo, objectsEqual } from "./meaning/comparisons.js";
export { defaultOf, findConstant } from "./meaning/constants.js";
export { convert } from "./meaning/conversions.js";
export { declaredType } from "./meaning/declared-types.js";
export { invoke } from "./meaning/functions.js";
export { fieldsReadIn } from "./meaning/helpers.js";
export { findService } from "./meaning/resources.js";
export { messageText } from "./meaning/results.js";
export { concatenated, partsOf, textOf } from "./meaning/text.js";
export { areKnown, type Task, Translator } from "./translator.js";
