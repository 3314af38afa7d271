/** What the template of the page is given. */
import type { Diagnostic } from "../diagnostics/index.js";
import type { Code } from "../emit/code.js";
import { htmlText } from "../emit/markup.js";
import type { TemplateData } from "../emit/templates.js";
import type { Model, SourcePosition } from "../model/index.js";
import { compareText } from "../model/source.js";
import { relativePath } from "../pipeline/paths.js";
import type { Exhibit } from "./exhibit.js";

interface Page {
  readonly models: readonly Model[];
  readonly exhibit: Exhibit | undefined;
  readonly errors: readonly Diagnostic[];
  readonly version: string;
  readonly cwd: string;
}

export function modelPath({ name }: Model): string {
  return `/models/${encodeURIComponent(name)}`;
}

export function pageData({ models, exhibit, errors, version, cwd }: Page): TemplateData {
  const placeOf = ({ file, line }: SourcePosition): Code =>
    htmlText(relativePath(cwd, file) + (line > 0 ? `:${line}` : ""));
  return {
    version: htmlText(version),
    models: models
      .toSorted((a, b) => compareText(a.name.toLowerCase(), b.name.toLowerCase()))
      .map((model) => ({
        name: htmlText(model.name),
        path: htmlText(modelPath(model)),
        isCurrent: model === exhibit?.model,
      })),
    errors: errors.map(({ source, message, remedy }) => ({
      place: source && placeOf(source),
      message: htmlText(message),
      remedy: htmlText(remedy),
    })),
    model: exhibit && modelData(exhibit, placeOf),
  };
}

function modelData({ model, models, form, script }: Exhibit, placeOf: (source: SourcePosition) => Code): TemplateData {
  const nameOf = (owner: Model, field: string | undefined): Code =>
    htmlText(field === undefined ? owner.name : `${owner.name}.${field}`);
  const ordered = [model, ...models.filter((each) => each !== model)];
  return {
    name: htmlText(model.name),
    description: model.description ? htmlText(model.description) : undefined,
    place: placeOf(model.source),
    script: script === undefined ? undefined : htmlText(`${modelPath(model)}/rules.js`),
    fields: form.fields,
    schema: form.schema,
    serverOnly: ordered.flatMap((owner) =>
      owner.rules.flatMap(({ name, field, source, serverOnly }) =>
        serverOnly
          ? [
              {
                rule: htmlText(name),
                owner: nameOf(owner, field),
                place: placeOf(source),
                reason: htmlText(serverOnly.message),
                remedy: htmlText(serverOnly.remedy),
              },
            ]
          : [],
      ),
    ),
    remote: ordered.flatMap((owner) =>
      owner.fields.flatMap(({ name, remote }) =>
        remote?.url !== undefined
          ? [{ owner: nameOf(owner, name), request: htmlText(`${remote.method} ${remote.url}`) }]
          : [],
      ),
    ),
    omitted: form.omitted.map((each) => ({
      owner: nameOf(each.model, each.field.name),
      reason: htmlText(each.reason),
    })),
  };
}
