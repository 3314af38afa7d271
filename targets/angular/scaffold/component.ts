/** What the scaffolds of reactive forms, Angular Material and signal forms draw alike. */
import { type Code, code, identifier, literal } from "../../../compiler/emit/code.js";
import type { Attributes } from "../../../compiler/emit/markup.js";
import type { Scaffold, ScaffoldContext } from "../../../compiler/emit/scaffold.js";
import type { TemplateData } from "../../../compiler/emit/templates.js";
import { concatenation, type Id } from "../../js/scaffold/dialect.js";
import { plainStylesheet, type Stylesheet, scaffoldFiles } from "../../js/scaffold/files.js";
import type { ScaffoldPlan } from "../../js/scaffold/plan.js";

export function boundIds(ids: Readonly<Record<string, Id>>, others: Attributes): Attributes {
  const bound = Object.entries(ids).map(([name, id]) => [
    name.startsWith("aria-") ? `[attr.${name}]` : `[${name}]`,
    concatenation(id),
  ]);
  return { ...Object.fromEntries(bound), ...others };
}

export function messageOf(place: Code): { readonly attributes: Attributes; readonly content: Code } {
  return { attributes: {}, content: code`{{ messageOf(${place}) }}` };
}

interface ComponentRecipe {
  readonly target: string;
  /** What follows the model's name in the component's, such as `signal-form` and `SignalForm`. */
  readonly suffix: { readonly slug: string; readonly pascal: string };
  readonly stylesheet?: Stylesheet;
  readonly data: TemplateData;
}

export function componentFiles(plan: ScaffoldPlan, recipe: ComponentRecipe, context: ScaffoldContext): Scaffold {
  const { target, suffix, stylesheet = plainStylesheet } = recipe;
  const slug = `${plan.slug}-${suffix.slug}`;
  const stem = `${slug}.component`;
  const data = {
    component: identifier(`${plan.pascal}${suffix.pascal}Component`),
    // Angular's selectors are ASCII.
    selector: literal(`app-${slug}`.replace(/[^\w-]/g, "")),
    templateUrl: literal(`./${stem}.html`),
    styleUrl: literal(`./${stylesheet.name}`),
    isMaterial: false,
    ...recipe.data,
  };
  const request = { client: "HttpClient", isTyped: true, takesUrl: true } as const;
  return scaffoldFiles(plan, { target, stem, extensions: ["ts", "html"], request, stylesheet, data }, context);
}
