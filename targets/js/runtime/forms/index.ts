/**
 * The form core's facade: adapters import from here alone.
 *
 * A framework that keeps plain data and draws from immutable state needs only `FormStore`. One that has an object for
 * each field ties those to the nodes of a `FormCore`, so that a keystroke costs no more than its own field.
 */

// The model
export type { DateLike } from "../clock-text.js";
// Inputs
export { dayCodec, instantCodec, timeCodec } from "../date-codecs.js";
// The page
export { type LanguageObserver, languageObservers } from "../languages/observers.js";
export type { PathSegment } from "../path.js";
export type { FieldSchema, InputCodec, Limits, ModelSchema, Shape } from "../schema.js";
export { rejectOverflowingDays } from "./dom/overflowing-days.js";
export { watchUnreadable } from "./dom/unreadable.js";
export { type FieldInfo, fieldInfoOf } from "./field-info.js";
// Forms
export { FormCore } from "./form-core.js";
export { FormStore, valueForElement } from "./form-store.js";
export type { FormValues } from "./form-values.js";
export { schemaOfData } from "./inputs/derived.js";
export { numberFromText } from "./inputs/numbers.js";
export { textForPicker, valueForView } from "./inputs/shown-date.js";
export { inputAsJson, unreadableInput } from "./inputs/to-json.js";
export { copyOfJson, hasMembers, isSameJson, setMember } from "./inputs/values.js";
export { keepCurrent, type OpenForm } from "./open-forms.js";
export { planOf } from "./rules/plan.js";
// The server's errors
export { segmentsOf } from "./server/keys.js";
export { placeServerErrors } from "./server/places.js";
export { showServerErrors } from "./server/server-errors.js";
export { type FormOptions, formSettings, type RemoteRequest } from "./settings.js";
export type { FieldSnapshot } from "./snapshot.js";
export { initialValuesOf } from "./standard-schema.js";
export { type Send, type SubmitResult, submitWith } from "./submit.js";
// Nodes
export { Assigner, assignInput, type Inputs } from "./tree/assign.js";
export {
  buildGroup,
  buildNode,
  type Initial,
  isOneInput,
  itemsGiven,
  memberOf,
  payloadOf,
  takesEmptyText,
} from "./tree/build.js";
export type { CollectionNode } from "./tree/collection.js";
export { type Entry, entriesOf, isSameShape, loaderOf, startingData } from "./tree/data.js";
export type { FiledError, FormError } from "./tree/filing.js";
export { GroupNode } from "./tree/group.js";
export { brokenLimit, lengthOfJson } from "./tree/limits.js";
export { type Changes, type FormNode, holdsWithin, nodesBelow } from "./tree/node.js";
export { ValueNode } from "./tree/value.js";
