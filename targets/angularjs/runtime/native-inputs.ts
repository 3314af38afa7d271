/** Takes from an input those of AngularJS's habits that would change a value or judge it in the server's place. */
import type angular from "angular";
import {
  dayCodec,
  type InputCodec,
  instantCodec,
  numberFromText,
  timeCodec,
  unreadableInput,
} from "../../js/runtime/forms/index.js";

/** What the model gets from the text of each type of input. A `Date` would shift with the time zone when it is sent. */
const parsers = /* @__PURE__ */ new Map<string, (text: string) => unknown>([
  ["number", (text) => numberFromText(text, true)],
  ["date", String],
  ["datetime-local", String],
  ["month", String],
  ["time", String],
  ["week", String],
]);

/** The model keeps a record's own text until the user edits it. */
const codecs = /* @__PURE__ */ new Map<string, InputCodec>([
  ["date", dayCodec],
  ["datetime-local", instantCodec],
  ["time", timeCodec],
]);

export function adaptControl(
  ngModel: angular.INgModelController,
  element: Element,
  attributes: angular.IAttributes,
): void {
  // Otherwise an invalid value would reach the model as undefined, and every other rule as a blank.
  ngModel.$overrideModelOptions({ "*": "$inherit", allowInvalid: true } as angular.INgModelOptions);
  attributes["ngTrim"] ??= "false";
  if (element.localName !== "input") return;

  const type = String(attributes["type"]).toLowerCase();
  if (type === "email" || type === "url") delete ngModel.$validators[type];
  const parse = parsers.get(type);
  if (!parse) return;
  // For each of these types, AngularJS has just added two parsers, and a formatter that throws on text.
  ngModel.$parsers.splice(-2, 2, (text: string | null) => {
    if ((element as HTMLInputElement).validity.badInput) return unreadableInput;
    return ngModel.$isEmpty(text) ? null : parse(String(text));
  });
  const format = ngModel.$formatters.pop();
  ngModel.$formatters.push((value: unknown) => {
    if (typeof value !== "string") return format?.(value);
    return codecs.get(type)?.toInput(value) ?? value;
  });
}
