import { literal } from "../../../compiler/emit/code.js";
import { htmlText } from "../../../compiler/emit/markup.js";
import { wordsOf } from "../../../compiler/emit/names.js";
import type { Scaffold, ScaffoldContext } from "../../../compiler/emit/scaffold.js";
import type { EmitContext } from "../../../compiler/emit/target.js";
import type { TemplateData } from "../../../compiler/emit/templates.js";
import type { Model } from "../../../compiler/model/index.js";
import { inWords } from "./outline.js";

/** `SignUp` gives `sign-up`, for files, selectors and addresses. */
export function slugOf({ id }: Model, { symbols }: EmitContext): string {
  return wordsOf(symbols.stems(id).file).join("-").toLowerCase() || "model";
}

interface Recipe {
  readonly target: string;
  /** The name of the files, without extension. */
  readonly stem: string;
  /** Each has its template, `<target>/scaffold-<extension>`. */
  readonly extensions: readonly string[];
  readonly data: TemplateData;
}

export function scaffoldFiles(model: Model, recipe: Recipe, context: ScaffoldContext): Omit<Scaffold, "omitted"> {
  const { target, stem, extensions } = recipe;
  const index = `${context.toOutput}/${target}/index.js`;
  const url = `/api/${slugOf(model, context)}`;
  const data = {
    isScript: context.format === "script",
    code: { index: literal(index), url: literal(url), stem: literal(stem) },
    html: { index: htmlText(index), url: htmlText(url), stem: htmlText(stem), title: htmlText(inWords(model.name)) },
    ...recipe.data,
  };
  const render = (template: string): string => context.templates.render(template, data);
  return {
    files: extensions.map((extension) => ({
      name: `${stem}.${extension}`,
      text: render(`${target}/scaffold-${extension}`),
    })),
    shared: [{ name: "form.css", text: render("js/scaffold-css") }],
  };
}
