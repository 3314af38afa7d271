import { access, type Code, code, literal } from "../../compiler/emit/code.js";
import { block } from "../../compiler/emit/layout.js";
import { pascalCase } from "../../compiler/emit/names.js";
import type { Check, Field, Model } from "../../compiler/model/index.js";
import { nodesIn, pipelinesOf } from "../../compiler/model/walk.js";
import type { CodeModule } from "./code-module.js";
import { inStages, printSteps, type StepPlace } from "./steps.js";

export interface PrintedCheck {
  readonly check: Check;
  readonly name: Code;
  readonly body: Code;
}

export interface PrintedChecker {
  /** One function for each check, so that a form can run them one by one. */
  readonly checks: readonly PrintedCheck[];
  /** The body of the function that runs them in the server's order. */
  readonly body: Code;
}

export function printChecker(model: Model, module: CodeModule): PrintedChecker {
  const fields = new Map(model.fields.map((field) => [field.name, field]));
  const print = (check: Check): PrintedCheck =>
    printCheck(check, check.field === undefined ? undefined : fields.get(check.field), module);
  const pipelines = pipelinesOf(model).map((stages) => stages.map((stage) => stage.map(print)));
  const calls = (stage: PrintedCheck[]): Code[] => stage.map(({ name }) => code`${name}(model, report);`);
  const place = modelPlace(module, model.name);
  return { checks: pipelines.flat(2), body: block(pipelines.flatMap((stages) => inStages(stages, calls, place))) };
}

function modelPlace(module: CodeModule, topic: string): StepPlace {
  return { module, topic, subject: code`model`, path: [], marks: { count: 0 } };
}

function printCheck(check: Check, field: Field | undefined, module: CodeModule): PrintedCheck {
  const topic = check.name ?? check.field ?? "model";
  const name = module.scope.declare(`check${pascalCase(topic)}`);
  const place = modelPlace(module, topic);
  if (!field) return { check, name, body: block(printSteps(check.steps, place)) };

  const statements = printSteps(check.steps, { ...place, subject: code`value`, path: [literal(field.name)] });
  const usesValue = nodesIn(check.steps).some(({ kind }) => kind === "subject" || kind === "each" || kind === "enter");
  const value = code`const value = ${access(code`model`, field.declaredName)};`;
  return { check, name, body: block(usesValue ? [value, ...statements] : statements) };
}
