import { type Code, code, identifier, isCode, join } from "../../compiler/emit/code.js";
import { bindingAccess, bindingLiteral, element, htmlText } from "../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import { known } from "../../compiler/emit/symbols.js";
import type { Model } from "../../compiler/model/index.js";
import { concatenation, type Dialect, numbered } from "../js/scaffold/dialect.js";
import { scaffoldFiles } from "../js/scaffold/files.js";
import { printFields } from "../js/scaffold/markup.js";
import type { Control } from "../js/scaffold/outline.js";
import { scaffoldPlan } from "../js/scaffold/plan.js";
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

function valueBindingOf(field: Code, { type, isMultiple }: Control): Code {
  if (type === "file") return code`event: { change: () => chooseFiles(${field}, $element) }`;
  if (type === "checkbox") return code`checked: ${field}`;
  if (type === "select" && isMultiple) return code`selectedOptions: ${field}`;
  // Knockout would otherwise replace a record's value that is not among the options.
  if (type === "select") return code`value: ${field}, valueAllowUnset: true`;
  return type === "hidden" ? code`value: ${field}` : code`textInput: ${field}`;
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
    const lock = ["select", "checkbox", "file"].includes(control.type) ? "disabled" : "readonly";
    const state = control.type === "hidden" ? code`` : code`, rulecastInput: ${field}`;
    return {
      attributes: { [lock]: control.display.readOnly, "data-bind": code`${valueBindingOf(field, control)}${state}` },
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
  const plan = scaffoldPlan(model, context);
  return scaffoldFiles(
    plan,
    {
      target: "knockout",
      stem: `${plan.slug}-view`,
      extensions: ["html", "js"],
      request: { client: "fetch", isTyped: false, takesUrl: false },
      isPage: true,
      data: {
        fields: printFields(plan.root, knockout),
        viewModel: identifier(known(viewModelNames(context), plan.model.id)),
      },
    },
    context,
  );
}
