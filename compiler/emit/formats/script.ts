import { type Code, literal, verbatim } from "../code.js";
import { header, lintersOff, packageFile } from "../header.js";
import { jsonOf } from "../layout.js";
import type { EmitContext, OutputFile } from "../target.js";
import { type CommonJs, folderOf, loadCommonJs, typeScriptFolders } from "./common-js.js";
import { moduleKeys } from "./module-keys.js";
import { type FrameworkGlobals, type Module, Modules } from "./script-modules.js";

/** Makes each target's `index.js` one script that adds its exports, and those of `js`, to the global `rulecast`. */
export async function asScripts(
  files: readonly OutputFile[],
  globals: FrameworkGlobals,
  context: EmitContext,
): Promise<OutputFile[]> {
  for (const target of typeScriptFolders(files))
    context.diagnostics.report("script-needs-javascript", undefined, { target });
  const commonJs = await loadCommonJs(context.memory);
  const modules = new Modules(files, globals, commonJs, context);
  return files.flatMap((file) => {
    const folder = folderOf(file);
    if (file.path === `${folder}/index.js`) return scriptWithTwin(file.path, modules, commonJs, context);
    if (file.path === `${folder}/package.json`) return [packageFile(folder, "script")];
    if (file.path === `${folder}/index.d.ts`) return [{ ...file, text: `${file.text}export as namespace rulecast;\n` }];
    return file.path.endsWith(".js") ? [] : [{ ...file, packages: [] }];
  });
}

function scriptWithTwin(path: string, modules: Modules, { minify }: CommonJs, context: EmitContext): OutputFile[] {
  const entries = [...new Set(["js/index.js", path])];
  const linked = new Map<string, Module>(entries.map((id) => [id, modules.get(id)]));
  for (const { requires } of linked.values()) for (const id of requires.values()) linked.set(id, modules.get(id));
  const keys = moduleKeys(linked, context);

  const render = (bodyOf: (module: Module, index: number) => Code): string =>
    context.templates.render("script", {
      header: header(),
      lintersOff,
      modules: Array.from(linked, ([id, module], index) => {
        const key = keys.get(id);
        return {
          id: literal(id),
          key: key !== undefined && literal(key),
          body: bodyOf(module, index),
          requires: jsonOf(Object.fromEntries(module.requires)),
        };
      }),
      entries: entries.map(literal),
    });

  // Each module is minified on its own, so that `--watch` does it again only for those that have changed.
  const bodies = Array.from(linked, ([id, { body }]) => minify(body, id));
  const skeleton = render((_, index) => verbatim(`__module${index}__;`));
  const minified = minify(skeleton, `script ${path}`).replace(/__module(\d+)__;/g, (_, at) => bodies[Number(at)] ?? "");
  return [
    { path, text: render(({ body }) => verbatim(body)), imports: [], packages: [] },
    {
      path: path.replace(/js$/, "min.js"),
      text: `${header()}\n${lintersOff}\n${minified}\n`,
      imports: [],
      packages: [],
    },
  ];
}
