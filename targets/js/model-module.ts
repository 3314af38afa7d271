import { type Code, code, identifier, lineComment, literal } from "../../compiler/emit/code.js";
import { jsonOf, listOf, objectOf, property } from "../../compiler/emit/layout.js";
import type { EmitContext, OutputFile } from "../../compiler/emit/target.js";
import type { Expression, Model, Rule } from "../../compiler/model/index.js";
import { nodesOfModel } from "../../compiler/model/walk.js";
import { bindingPlace, printBinder } from "./binder.js";
import { printChecker } from "./checker.js";
import { CodeModule, type HelperExports } from "./code-module.js";
import { printDryRun } from "./dry-run.js";
import { printExpression } from "./expressions.js";
import { importOfModel, modelExports, modelPath } from "./paths.js";
import { printAsyncRule, printCheckSchema, printFieldSchema, printRemoteRules } from "./schema.js";

export function modelModule(model: Model, context: EmitContext, helpers: HelperExports): OutputFile {
  const stems = context.symbols.stems(model.id);
  const names = modelExports(stems);
  const nodes = nodesOfModel(model);
  const module = new CodeModule(context, modelPath(stems), helpers, nodes, Object.values(names));
  const keepsJson = nodes.some(({ kind }) => kind === "sent");

  const { preparations, fields } = printBinder(model, keepsJson, module);
  const { checks, body } = printChecker(model, module);
  const bodyName = module.hoist("body", printBody(model, module));
  const data = {
    serverOnly: model.rules.flatMap(serverOnlyNote),
    validator: { name: identifier(names.validator), validate: module.runtime("js", "validate") },
    body: bodyName,
    binder: {
      name: identifier(names.binder),
      preparations,
      keepsUnknownMembers: model.binding.keepsUnknownMembers,
      jsonKey: keepsJson && module.runtime("js", "sentJson"),
      properties: fields.map(({ field, fromBody }) => property(field.declaredName, fromBody)),
    },
    checker: { name: identifier(names.checker), body },
    checks: checks.map(({ name, parameters, body }) => ({ name, parameters, body })),
    schema: {
      name: identifier(names.schema),
      define: module.runtime("js", "defineSchema"),
      modelName: literal(names.type),
      bodyProperty: property("body", bodyName),
      posted: model.posted && jsonOf({ ...model.posted }),
      discriminator: model.discriminator && jsonOf({ ...model.discriminator }),
      derived: model.derived && listOf(model.derived.map((id) => importOfModel(module, id, "schema"))),
      fields: fields.map((field) => printFieldSchema(field, model, module)),
      checks: checks.map((check) => printCheckSchema(check, model)),
      asyncRules: [
        ...printRemoteRules(model, module),
        ...(model.asyncChecks ?? []).map((check) => printAsyncRule(check, module)),
      ],
      dryRun: model.dryRun && printDryRun(model.dryRun, module),
    },
  };
  return module.renderModel("js/model", { ...data, constants: module.takeConstants() }, model);
}

function printBody({ id, name, binding }: Model, module: CodeModule): Code {
  const print = (expression: Expression): Code =>
    printExpression(expression, { ...bindingPlace(module, name), atLoad: true });
  return objectOf({
    convert: print(binding.body),
    check: print(binding.bodyChecker ?? { kind: "checker", model: id }),
    depthLimit: binding.depthLimit === undefined ? undefined : code`${binding.depthLimit}`,
  });
}

/** The name alone: a reason may quote code that is meant to stay on the server. */
function serverOnlyNote({ name, field, serverOnly }: Rule): Code[] {
  return serverOnly
    ? [lineComment(`Checked only on the server: ${name}${field === undefined ? "" : ` on ${field}`}.`)]
    : [];
}
