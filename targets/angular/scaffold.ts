import { type Code, code, identifier, literal } from "../../compiler/emit/code.js";
import { angularText, bindingAccess, bindingLiteral } from "../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../compiler/emit/scaffold.js";
import type { Model } from "../../compiler/model/index.js";
import { concatenation, type Dialect, numbered } from "../js/scaffold/dialect.js";
import { scaffoldFiles } from "../js/scaffold/files.js";
import { printFields } from "../js/scaffold/markup.js";
import { holds } from "../js/scaffold/outline.js";
import { scaffoldPlan } from "../js/scaffold/plan.js";
import { formExports } from "./paths.js";

function boundAttribute(name: string): string {
  return name.startsWith("aria-") ? `[attr.${name}]` : `[${name}]`;
}

/** A place is the expression for its control. */
const angular: Dialect<Code> = {
  root: code`form`,
  text: angularText,
  member: (owner, { name }) => bindingAccess(code`${owner}.controls`, name),
  indexed: (ids, others) => ({
    ...Object.fromEntries(Object.entries(ids).map(([name, id]) => [boundAttribute(name), concatenation(id)])),
    ...others,
  }),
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
  message: (control) => ({ attributes: {}, content: code`{{ messageOf(${control}) }}` }),
  rows(control, { kind }, { depth, serial }) {
    const [row, index] = [numbered("row", depth + 1), numbered("i", depth + 1)];
    const [button, key] = [numbered("add", serial), numbered("key", serial)];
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

/** A standalone component around the model's reactive form. */
export function angularScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const plan = scaffoldPlan(model, context);
  const stem = `${plan.slug}-form.component`;
  const data = {
    fields: printFields(plan.root, angular),
    component: identifier(`${plan.pascal}FormComponent`),
    create: identifier(formExports(context.symbols.stems(plan.model.id)).create),
    // Angular's selectors are ASCII.
    selector: literal(`app-${plan.slug}-form`.replace(/[^\w-]/g, "")),
    templateUrl: literal(`./${stem}.html`),
    styleUrl: literal("./form.css"),
    imports: holds(plan.root, "dictionary") ? code`[KeyValuePipe, ReactiveFormsModule]` : code`[ReactiveFormsModule]`,
    libraryImports: [],
    hasDatepicker: false,
    invalidInputs: literal("[aria-invalid=true]"),
  };
  const request = { client: "HttpClient", isTyped: true, takesUrl: true } as const;
  return scaffoldFiles(plan, { target: "angular", stem, extensions: ["ts", "html"], request, data }, context);
}
