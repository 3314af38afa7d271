/** The user's own code, in `js/custom/`. */
import { type Code, code, identifier, join } from "../../compiler/emit/code.js";
import { block } from "../../compiler/emit/layout.js";
import { fileScope, pascalCase, Scope } from "../../compiler/emit/names.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Helper } from "../../compiler/model/index.js";
import { type Node, nodesOfHelper } from "../../compiler/model/walk.js";
import { CodeModule, fixedWords, type HelperExports } from "./code-module.js";
import { printExpression } from "./expressions.js";
import { helperGroups } from "./helper-groups.js";
import { printSteps, type StepPlace } from "./steps.js";

export function helperModules(context: EmitContext): { files: OutputFile[]; exports: HelperExports } {
  const exports = new Map<string, { path: string; name: string }>();
  const fileNames = fileScope();
  const modules = helperGroups(context).map(({ name: stem, helpers }) => {
    const path = `js/custom/${fileNames.claim(pascalCase(stem))}.js`;
    const scope = scopeFor(helpers);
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
    const origins = new Set(helpers.map(({ source }) => context.sourceName(source)));
    return module.render("js/custom", { declarations }, [...origins].join(", "));
  });
  return { files, exports };
}

/** Code from one source file must not find another's declaration under a name that it uses for something else. */
function scopeFor(helpers: readonly Helper[]): Scope {
  const scope = new Scope();
  const isMerged = new Set(helpers.map(({ source }) => source.file)).size > 1;
  if (isMerged) scope.reserve(fixedWords(helpers.flatMap(nodesOfHelper)));
  return scope;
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
