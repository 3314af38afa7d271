import { type Code, code, identifier } from "../../compiler/emit/code.js";
import { bracesOf } from "../../compiler/emit/layout.js";
import { type Attributes, angularText, bindingAccess, bindingLiteral } from "../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import type { Symbols } from "../../compiler/emit/symbols.js";
import type { Model } from "../../compiler/model/index.js";
import { boundIds, componentFiles, messageOf } from "../angular/scaffold/component.js";
import { type Dialect, numbered } from "../js/scaffold/dialect.js";
import { printFields } from "../js/scaffold/markup.js";
import { type Control, controlsIn, holds, holdsInput, type Part } from "../js/scaffold/outline.js";
import { scaffoldPlan } from "../js/scaffold/plan.js";
import { asksByRoute } from "../js/scaffold/request.js";
import { signalFormExports } from "./paths.js";

function holdsText({ valueKind }: Control): boolean {
  return valueKind === "text" || valueKind === "choice" || valueKind === "enum";
}

/** On a select, `[formField]` takes only a single string. */
function isUnboundSelect(control: Control): boolean {
  return control.type === "select" && (control.isMultiple || !holdsText(control));
}

function bindingOf(field: Code, control: Control): Attributes {
  if (control.type === "file" || isUnboundSelect(control)) {
    const choose = control.type === "file" ? code`chooseFiles` : code`chooseOptions`;
    return { "(change)": code`${choose}(${field}, $event)`, "[disabled]": code`${field}().readonly()` };
  }
  const isTyped = holdsText(control) || control.valueKind === "boolean" || control.type === "number";
  return { "[formField]": isTyped ? field : code`$any(${field})` };
}

/** A place is the expression for its field. `emptyRows` collects the functions that start its rows. */
function signalDialect(symbols: Symbols, emptyRows: Set<string>): Dialect<Code> {
  function blankOf(item: Part): Code {
    if (item.kind === "group") {
      const { empty } = signalFormExports(symbols.stems(item.model.id));
      emptyRows.add(empty);
      return code`${identifier(empty)}()`;
    }
    if (item.kind !== "control") return item.kind === "list" ? code`[]` : code`{}`;
    if (item.isMultiple) return code`[]`;
    if (item.valueKind === "boolean") return code`false`;
    return holdsText(item) ? code`''` : code`null`;
  }

  return {
    root: code`form`,
    text: angularText,
    member: (owner, { name }) => bindingAccess(owner, name),
    indexed: boundIds,
    control(field, control) {
      // The form's signal holds a hidden value by itself.
      if (control.type === "hidden") return { attributes: {} };
      const state = {
        "[attr.aria-required]": control.type !== "checkbox" && code`${field}().required()`,
        "[attr.aria-invalid]": code`isRefused(${field})`,
      };
      return { attributes: { ...bindingOf(field, control), ...state } };
    },
    option({ value }, control, field) {
      const text = String(value ?? "");
      const selected = isUnboundSelect(control) && code`isChosen(${field}, ${bindingLiteral(text)})`;
      return { value: angularText(text), "[selected]": selected };
    },
    message: messageOf,
    rows(field, { kind, item }, { depth, serial }) {
      const row = numbered("row", depth + 1);
      const index = numbered("i", depth + 1);
      const button = numbered("add", serial);
      const key = numbered("key", serial);
      const isList = kind === "list";
      const add = isList
        ? code`addItem(${field}, ${blankOf(item)})`
        : code`addEntry(${field}, ${key}, ${blankOf(item)})`;
      const remove = isList ? code`removeItem(${field}, ${index})` : code`removeEntry(${field}, ${row})`;
      const rows = isList ? field : code`keysOf(${field})`;
      return {
        item: isList ? row : code`${field}[${row}]`,
        index,
        name: isList ? code`{{ ${index} + 1 }}` : code`{{ ${row} }}`,
        key: { attributes: { [`#${key}`]: true }, isInRow: false },
        add: { [`#${button}`]: true, "(click)": add },
        remove: { "(click)": code`${remove}; ${button}.focus()` },
        repeat: (content) => code`@for (${row} of ${rows}; track ${row}; let ${index} = $index) {
  ${content}
}`,
      };
    },
  };
}

/** A standalone component around the model's signal form. */
export function signalScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const { symbols } = context;
  const plan = scaffoldPlan(model, context, { hasOnlyCheckboxes: true });
  const { empty, formSchema } = signalFormExports(symbols.stems(plan.model.id));
  const emptyRows = new Set<string>();
  const fields = printFields(plan.root, signalDialect(symbols, emptyRows));
  const imports = [...new Set([empty, ...emptyRows, formSchema, "messagesOf", "submitForm"])].sort();
  if (asksByRoute(plan.model)) imports.push("withOptions");
  const hasUnboundSelect = controlsIn(plan.root).some(isUnboundSelect);
  const data = {
    fields,
    imports: bracesOf(imports.map(identifier)),
    empty: identifier(empty),
    formSchema: identifier(formSchema),
    emptyRows: [...emptyRows].map(identifier),
    hasList: holds(plan.root, "list"),
    hasUnboundSelect,
    setsValues: hasUnboundSelect || holdsInput(plan.root, "file"),
  };
  const suffix = { slug: "signal-form", pascal: "SignalForm" };
  return componentFiles(plan, { target: "angular-signals", suffix, data }, context);
}
