import { type Code, code, identifier, literal } from "../../../compiler/emit/code.js";
import { bracesOf } from "../../../compiler/emit/layout.js";
import { htmlText } from "../../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../../compiler/emit/scaffold.js";
import type { TemplateData } from "../../../compiler/emit/templates.js";
import { modelExports } from "../paths.js";
import { holds, holdsInput } from "./outline.js";
import type { ScaffoldPlan } from "./plan.js";
import { printRequest, type RequestStyle, recordRouteOf } from "./request.js";
import { parametersIn } from "./routes.js";

interface Recipe {
  readonly target: string;
  /** The name of the files, without extension. */
  readonly stem: string;
  /** Each has its template, `<target>/scaffold-<extension>`. */
  readonly extensions: readonly string[];
  readonly request: RequestStyle;
  /** What the script takes from the index of `js`, beside what its request needs. */
  readonly imports?: readonly string[];
  /** Set for a page, which can fetch its own record. A component is given one. */
  readonly isPage?: true;
  readonly stylesheet?: Stylesheet;
  readonly data: TemplateData;
}

export interface Stylesheet {
  readonly name: string;
  readonly template: string;
}

export const plainStylesheet: Stylesheet = { name: "form.css", template: "js/scaffold-css" };

/**
 * Renders a scaffold's templates. Beside the recipe's data they get `jsImport`, the statement that imports from `js`,
 * and `request`, from which the partial `js/scaffold-request` makes `requestFor(payload, { record, parameters, url })`.
 */
export function scaffoldFiles(plan: ScaffoldPlan, recipe: Recipe, context: ScaffoldContext): Scaffold {
  const { target, stem, extensions, stylesheet = plainStylesheet } = recipe;
  const index = `${context.toOutput}/${target}/index.js`;
  const request = printRequest(plan, recipe.request, context);
  const recordRoute = recipe.isPage && recordRouteOf(plan, context);
  const imports = [...(recipe.imports ?? []), ...request.imports, ...(recordRoute ? ["fillRoute"] : [])];
  const data = {
    isScript: context.format === "script",
    hasRows: holds(plan.root, "list", "dictionary"),
    hasDictionary: holds(plan.root, "dictionary"),
    hasFiles: holdsInput(plan.root, "file"),
    jsImport: importOfJs(imports, plan, recipe, context),
    request: request.data,
    record: recordRoute ? recordData(recordRoute) : false,
    code: { index: literal(index), stem: literal(stem) },
    html: {
      index: htmlText(index),
      stem: htmlText(stem),
      title: htmlText(plan.title),
    },
    ...recipe.data,
  };
  const render = (template: string): string => context.templates.render(template, data);
  return {
    files: extensions.map((extension) => ({
      name: `${stem}.${extension}`,
      text: render(`${target}/scaffold-${extension}`),
    })),
    shared: [{ name: stylesheet.name, text: render(stylesheet.template) }],
    omitted: plan.omitted,
  };
}

/** The last parameter names the record; those before it name what holds the record. */
function recordData(route: string): TemplateData {
  return { route: literal(route), key: literal(parametersIn(route).at(-1) ?? "") };
}

function importOfJs(
  names: readonly string[],
  { model }: ScaffoldPlan,
  { request, isPage }: Recipe,
  { symbols, format, toOutput }: ScaffoldContext,
): Code | false {
  const payload = identifier(modelExports(symbols.stems(model.id)).type);
  const types = request.isTyped ? [code`type Initial`, code`type ${payload} as Payload`, code`type SaveRequest`] : [];
  const all = [...[...new Set(names)].sort().map(identifier), ...types];
  if (all.length === 0) return false;
  if (format === "script" && isPage) return code`const ${bracesOf(all)} = rulecast;`;
  return code`import ${bracesOf(all)} from ${literal(`${toOutput}/js/index.js`)};`;
}
