/** The user's own code, in one module for each source file that it comes from. */
import { parse } from "node:path";
import { type Code, code, identifier, join } from "../../compiler/emit/code.js";
import { block } from "../../compiler/emit/layout.js";
import { fileScope, pascalCase, Scope } from "../../compiler/emit/names.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Helper } from "../../compiler/model/index.js";
import { comparePositions } from "../../compiler/model/source.js";
import { type Node, nodesOfHelper } from "../../compiler/model/walk.js";
import { CodeModule, type HelperExports } from "./code-module.js";
import { printExpression } from "./expressions.js";
import { printSteps, type StepPlace } from "./steps.js";

export function helperModules(context: EmitContext): { files: OutputFile[]; exports: HelperExports } {
  const exports = new Map<string, { path: string; name: string }>();
  const fileNames = fileScope();
  const modules = groupedByFile(context.program.helpers).map((helpers) => {
    const path = `js/custom/${fileNames.claim(pascalCase(parse(helpers[0].source.file).name))}.js`;
    const scope = new Scope();
    const names = helpers.map((helper) => {
      const name = scope.claim(helper.name);
      exports.set(helper.id, { path, name });
      return name;
    });
    return { path, helpers, names };
  });
  const files = modules.map(({ path, helpers, names }) => {
    const module = new CodeModule(context, path, exports, helpers.flatMap(nodesWithParameters), names);
    const declarations = helpers.flatMap((helper) => {
      const declaration = printHelper(helper, module);
      return [...module.takeConstants(), declaration];
    });
    return module.render("js/custom", { declarations }, context.sourceName(helpers[0].source));
  });
  return { files, exports };
}

/** Each group is in source order, which is an order in which its values can be initialised. */
function groupedByFile(helpers: readonly Helper[]): [Helper, ...Helper[]][] {
  const groups = new Map<string, [Helper, ...Helper[]]>();
  for (const helper of helpers.toSorted((a, b) => comparePositions(a.source, b.source))) {
    const group = groups.get(helper.source.file);
    if (group) group.push(helper);
    else groups.set(helper.source.file, [helper]);
  }
  return [...groups.values()];
}

function nodesWithParameters(helper: Helper): Node[] {
  const parameters = helper.kind === "function" ? helper.parameters : [];
  return [...parameters.map((name): Node => ({ kind: "local", name })), ...nodesOfHelper(helper)];
}

function printHelper(helper: Helper, module: CodeModule): Code {
  const place: StepPlace = { module, topic: helper.name, subject: identifier("value"), path: [], marks: { count: 0 } };
  const name = module.helper(helper.id);
  switch (helper.kind) {
    case "function": {
      const ambient = (helper.ambient ?? []).map((kind) => printExpression({ kind }, place));
      const parameters = [...ambient, ...helper.parameters.map((parameter) => module.local(parameter))];
      return code`export function ${name}(${join(parameters, ", ")}) ${block(printSteps(helper.steps, place))}`;
    }
    case "value":
      return code`export const ${name} = ${printExpression(helper.value, { ...place, atLoad: true })};`;
    case "declaration":
      return code`export ${printExpression(helper.code, place)}`;
  }
}
