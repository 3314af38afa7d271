import { type Code, code } from "../../../compiler/emit/code.js";
import { angularText, bindingAccess, bindingLiteral } from "../../../compiler/emit/markup.js";
import { type Dialect, numbered } from "../../js/scaffold/dialect.js";
import { boundIds, messageOf } from "./component.js";

/** A place is the expression for its control. */
export const reactive: Dialect<Code> = {
  root: code`form`,
  text: angularText,
  member: (owner, { name }) => bindingAccess(code`${owner}.controls`, name),
  indexed: boundIds,
  control: (control, { type }) => ({
    attributes: {
      "[formControl]": type !== "file" && control,
      "(change)": type === "file" && code`chooseFiles(${control}, $event)`,
      "[disabled]": type === "file" && code`${control}.disabled`,
      // On a checkbox, being required would mean having to be ticked.
      "[attr.aria-required]": type !== "hidden" && type !== "checkbox" && code`isRequired(${control})`,
      "[attr.aria-invalid]": type !== "hidden" && code`isRefused(${control})`,
    },
  }),
  option: ({ value }) => ({ "[ngValue]": bindingLiteral(value) }),
  message: messageOf,
  rows(control, { kind }, { depth, serial }) {
    const row = numbered("row", depth + 1);
    const index = numbered("i", depth + 1);
    const button = numbered("add", serial);
    const key = numbered("key", serial);
    const isList = kind === "list";
    const item = isList ? row : code`${row}.value`;
    const items = isList ? code`${control}.controls` : code`${control}.controls | keyvalue`;
    const add = isList ? code`${control}.add()` : code`addEntry(${control}, ${key})`;
    const remove = isList ? code`${control}.removeAt(${index})` : code`${control}.removeControl(${row}.key)`;
    return {
      item,
      index,
      name: isList ? code`{{ ${index} + 1 }}` : code`{{ ${row}.key }}`,
      key: { attributes: { [`#${key}`]: true }, isInRow: false },
      add: { [`#${button}`]: true, "(click)": add },
      remove: { "(click)": code`${remove}; ${button}.focus()` },
      repeat: (content) => code`@for (${row} of ${items}; track ${item}; let ${index} = $index) {
  ${content}
}`,
    };
  },
};
