/** Draws a reactive form with Angular Material's components. */
import { type Code, code, identifier, literal } from "../../../compiler/emit/code.js";
import { angularText, bindingLiteral, element, startTag } from "../../../compiler/emit/markup.js";
import { concatenation, type Dialect, type FieldView, numbered } from "../../js/scaffold/dialect.js";
import type { Stylesheet } from "../../js/scaffold/files.js";
import { type Control, controlsIn, type Group } from "../../js/scaffold/outline.js";
import { reactive } from "./reactive.js";

export const materialStylesheet: Stylesheet = { name: "material-form.css", template: "angular/scaffold-material-css" };

export function materialDialect(): Dialect<Code> {
  let pickers = 0;
  return {
    ...reactive,
    field(control, view) {
      // Material has no component for these.
      if (control.type === "file" || control.type === "hidden") return undefined;
      if (control.type === "checkbox") return checkbox(view);
      if (control.type === "date")
        return formField(datepicker(control, view.place, numbered("picker", ++pickers)), view);
      return formField([control.type === "select" ? select(control, view.place) : input(control, view.place)], view);
    },
    rows(control, collection, at) {
      const rows = reactive.rows(control, collection, at);
      const button = numbered("add", at.serial);
      const { [`#${button}`]: _, ...add } = rows.add;
      return {
        ...rows,
        add: { "mat-stroked-button": true, [`#${button}`]: "matButton", ...add },
        remove: { "mat-button": true, ...rows.remove },
      };
    },
  };
}

function formField(content: readonly Code[], { place, label, hint }: FieldView<Code>): Code {
  return element("mat-form-field", { subscriptSizing: "dynamic" }, [
    element("mat-label", {}, label),
    ...content,
    ...(hint ? [element("mat-hint", {}, hint)] : []),
    element("mat-error", {}, code`{{ errorOf(${place}) }}`),
  ]);
}

function placeholderOf({ display }: Control): Code | undefined {
  return display.placeholder ? angularText(display.placeholder) : undefined;
}

function input(control: Control, place: Code): Code {
  const { type, takesFractions } = control;
  const attributes = { placeholder: placeholderOf(control), "[formControl]": place };
  if (type === "textarea") return element("textarea", { matInput: true, ...attributes });
  return startTag("input", { matInput: true, type, step: takesFractions && type === "number" && "any", ...attributes });
}

function datepicker(control: Control, place: Code, picker: Code): Code[] {
  const placeholder = placeholderOf(control);
  return [
    startTag("input", { matInput: true, placeholder, "[matDatepicker]": picker, "[formControl]": place }),
    element("mat-datepicker-toggle", { matIconSuffix: true, "[for]": picker }),
    element("mat-datepicker", { [`#${picker}`]: true }),
  ];
}

function select({ options, isMultiple }: Control, place: Code): Code {
  const choices = options.map(({ value, label }) =>
    // An option without text would have no name for a screen reader.
    element("mat-option", { "[value]": bindingLiteral(value) }, value === null ? code`None` : angularText(label)),
  );
  return element("mat-select", { multiple: isMultiple, "[formControl]": place }, choices);
}

function checkbox({ place, label, describers, notes }: FieldView<Code>): Code {
  const attributes = { "[formControl]": place, "[aria-describedby]": concatenation(describers) };
  return element("div", { class: "field checkbox" }, [element("mat-checkbox", attributes, label), ...notes]);
}

const modulesByInput: Readonly<Record<string, readonly string[]>> = {
  file: [],
  hidden: [],
  checkbox: ["Checkbox"],
  date: ["Datepicker", "Input"],
  select: ["Select"],
};

/** The modules that the form uses, each of which has the entry point of its name. */
export function materialModules(root: Group): { readonly name: Code; readonly statement: Code }[] {
  const used = controlsIn(root).flatMap(({ type }) => modulesByInput[type] ?? ["Input"]);
  return [...new Set(["Button", ...used])].sort().map((component) => {
    const name = identifier(`Mat${component}Module`);
    return {
      name,
      statement: code`import { ${name} } from ${literal(`@angular/material/${component.toLowerCase()}`)};`,
    };
  });
}
