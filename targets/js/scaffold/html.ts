/** The scaffold without a framework: markup whose names `bindForm` reads, and whose templates `bindRows` copies. */
import { type Code, code, identifier, isIdentifierName, join } from "../../../compiler/emit/code.js";
import { element, htmlText } from "../../../compiler/emit/markup.js";
import type { OmittedField, Scaffold, ScaffoldContext } from "../../../compiler/emit/scaffold.js";
import type { EmitContext } from "../../../compiler/emit/target.js";
import type { Model } from "../../../compiler/model/index.js";
import { modelExports } from "../paths.js";
import { dayCodec } from "../runtime/date-codecs.js";
import { type Dialect, type Id, numbered } from "./dialect.js";
import { scaffoldFiles } from "./files.js";
import { printFields } from "./markup.js";
import { type Control, outlineOf } from "./outline.js";
import { scaffoldPlan } from "./plan.js";

/** The parts of an input's name. */
type Name = Id;

function printName(name: Name): Code {
  return join(
    name.map((part) => (typeof part === "string" ? htmlText(part) : part)),
    "",
  );
}

function initialText({ type, display: { initial } }: Control): string | undefined {
  if (initial === undefined || typeof initial === "object" || initial === "") return undefined;
  return type === "date" ? dayCodec.toInput(String(initial)) : String(initial);
}

const html: Dialect<Name> = {
  root: [],
  text: htmlText,
  member(owner, { name }) {
    // A name that is only `$` would be taken for the root of a JSON path.
    if (!isIdentifierName(name) || name === "$") return [...owner, `["${name.replace(/["\\]/g, "\\$&")}"]`];
    return [...owner, owner.length === 0 ? name : `.${name}`];
  },
  indexed: (ids, others) => ({
    ...Object.fromEntries(Object.entries(ids).map(([attribute, id]) => [attribute, printName(id)])),
    ...others,
  }),
  control(place, control) {
    const { initial, readOnly } = control.display;
    const name = printName(place);
    const text = initialText(control);
    switch (control.type) {
      case "checkbox":
        return { attributes: { name, value: "true", checked: initial === true, disabled: readOnly } };
      case "select":
      case "file":
        return { attributes: { name, disabled: readOnly } };
      case "textarea":
        return { attributes: { name, readonly: readOnly }, content: htmlText(text ?? "") };
      default:
        return { attributes: { name, value: text, readonly: readOnly } };
    }
  },
  option: ({ value }, { display }) => ({
    value: String(value ?? ""),
    selected: value !== null && [display.initial].flat().includes(value),
  }),
  message: (place) => ({ attributes: { "data-valmsg-for": printName(place) } }),
  rows(place, { kind }, { depth }) {
    const index = code`{${numbered("i", depth + 1)}}`;
    const row = [...place, "[", index, "]"];
    return {
      // A dictionary is written as pairs, as in Razor.
      item: kind === "dictionary" ? [...row, ".Value"] : row,
      index,
      name: element("span", { "data-position": index }),
      key: { attributes: { name: printName([...row, ".Key"]) }, isInRow: true },
      add: { "data-add-row": true },
      remove: { "data-remove-row": true },
      repeat: (content) => element("template", { "data-index": index }, [content]),
    };
  },
};

export interface HtmlForm {
  /** What the template `js/scaffold-form` takes. */
  readonly fields: Code;
  /** The name of the model's schema among the exports of `js`. */
  readonly schema: Code;
  readonly omitted: readonly OmittedField[];
}

export function htmlForm(model: Model, { symbols }: EmitContext): HtmlForm {
  const { root, omitted } = outlineOf(model, symbols);
  return { fields: printFields(root, html), schema: identifier(modelExports(symbols.stems(model.id)).schema), omitted };
}

export function htmlScaffold(model: Model, context: ScaffoldContext): Scaffold {
  const plan = scaffoldPlan(model, context);
  const { schema } = modelExports(context.symbols.stems(plan.model.id));
  return scaffoldFiles(
    plan,
    {
      target: "js",
      stem: `${plan.slug}-form`,
      extensions: ["html", "js"],
      request: { client: "fetch", isTyped: false, takesUrl: false },
      imports: ["bindForm", "bindRows", schema],
      isPage: true,
      data: { fields: printFields(plan.root, html), schema: identifier(schema) },
    },
    context,
  );
}
