import { type Code, code, identifier, isCode, join } from "../../compiler/emit/code.js";
import { bindingAccess, bindingLiteral, element, htmlText } from "../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import { known } from "../../compiler/emit/symbols.js";
import type { Model } from "../../compiler/model/index.js";
import { concatenation, type Dialect, numbered } from "../js/scaffold/dialect.js";
import { scaffoldFiles, slugOf } from "../js/scaffold/files.js";
import { printFields } from "../js/scaffold/markup.js";
import { type Control, holds, outlineOf } from "../js/scaffold/outline.js";
import { memberName, viewModelNames } from "./names.js";

interface Place {
  /** The observable that has its messages. */
  readonly field: Code;
  /** What it holds. */
  readonly content: Code;
}

function observable(field: Code): Place {
  return { field, content: code`${field}()` };
}

function viewModel(content: Code): Place {
  return { field: code`${content}.$model`, content };
}

function valueBindingOf({ type, isMultiple }: Control): Code {
  if (type === "checkbox") return code`checked`;
  if (type === "select") return isMultiple ? code`selectedOptions` : code`value`;
  return type === "hidden" ? code`value` : code`textInput`;
}

const knockout: Dialect<Place> = {
  root: viewModel(code`form`),
  text: htmlText,
  member: ({ content }, field, model) => observable(bindingAccess(content, memberName(field, model))),
  indexed(ids, { "data-bind": bindings, ...others }) {
    const pairs = Object.entries(ids).map(([name, id]) => code`${bindingLiteral(name)}: ${concatenation(id)}`);
    const attr = code`attr: { ${join(pairs, ", ")} }`;
    return { ...others, "data-bind": isCode(bindings) ? code`${bindings}, ${attr}` : attr };
  },
  control({ field }, control) {
    const lock = control.type === "select" || control.type === "checkbox" ? "disabled" : "readonly";
    const state = control.type === "hidden" ? code`` : code`, rulecastInput: ${field}`;
    return {
      attributes: { [lock]: control.display.readOnly, "data-bind": code`${valueBindingOf(control)}: ${field}${state}` },
    };
  },
  // Knockout compares loosely, so with values as text it would take the blank option for 0.
  option: ({ value }) =>
    typeof value === "string" ? { value } : { "data-bind": code`value: ${bindingLiteral(value)}` },
  message: ({ field }) => ({ attributes: { "data-bind": code`rulecastMessage: ${field}` } }),
  rows({ field, content }, { kind, item }, { depth }) {
    const row = numbered("row", depth + 1);
    const index = code`${row}Index()`;
    const isList = kind === "list";
    const items = isList ? field : code`Object.entries(${content})`;
    const [key, value] = isList ? [undefined, row] : [code`${row}[0]`, code`${row}[1]`];
    const name = key ?? code`${index} + 1`;
    const add = isList ? code`${field}.add()` : code`addEntry(${field}, $element)`;
    return {
      item: item.kind === "group" ? viewModel(value) : observable(value),
      index,
      name: element("span", { "data-bind": code`text: ${name}` }),
      key: { attributes: {}, isInRow: false },
      add: { "data-bind": code`click: () => ${add}` },
      remove: { "data-bind": code`click: () => remove(${field}, ${key ?? row}, $element)` },
      repeat: (markup) => code`<!-- ko foreach: { data: ${items}, as: '${row}', noChildContext: true } -->
${markup}
<!-- /ko -->`,
    };
  },
};

/** A page whose view is bound to the model's view model. */
export function knockoutScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const { root, omitted } = outlineOf(model, context.symbols);
  const data = {
    fields: printFields(root, knockout),
    hasRows: holds(root, "list", "dictionary"),
    hasDictionary: holds(root, "dictionary"),
    viewModel: identifier(known(viewModelNames(context), model.id)),
  };
  const recipe = { target: "knockout", stem: `${slugOf(model, context)}-view`, extensions: ["html", "js"], data };
  return { ...scaffoldFiles(model, recipe, context), omitted };
}
