import { access, type Code, code, literal } from "../../compiler/emit/code.js";
import { block } from "../../compiler/emit/layout.js";
import { pascalCase } from "../../compiler/emit/names.js";
import type { Check, Field, Model } from "../../compiler/model/index.js";
import { type Node, nodesIn, pipelinesOf } from "../../compiler/model/walk.js";
import type { CodeModule } from "./code-module.js";
import { inStages, printSteps, type StepPlace } from "./steps.js";

export interface PrintedCheck {
  readonly check: Check;
  readonly nodes: readonly Node[];
  /** Whether the server runs it only once earlier checks have passed. */
  readonly isLate: boolean;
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
  const print = (check: Check, isLate: boolean): PrintedCheck => {
    const nodes = nodesIn(check.steps);
    const field = check.field === undefined ? undefined : fields.get(check.field);
    const topic = check.name ?? check.field ?? "model";
    const name = module.scope.declare(`check${pascalCase(topic)}`);
    return { check, nodes, isLate, name, body: printBody(check, nodes, field, topic, module) };
  };
  const pipelines = pipelinesOf(model).map((stages) =>
    stages.map((stage, index) => stage.map((check) => print(check, index > 0))),
  );
  const calls = (stage: PrintedCheck[]): Code[] => stage.map(({ name }) => code`${name}(model, report);`);
  const place = placeOf(undefined, model.name, module);
  return { checks: pipelines.flat(2), body: block(pipelines.flatMap((stages) => inStages(stages, calls, place))) };
}

function placeOf(field: Field | undefined, topic: string, module: CodeModule): StepPlace {
  const [subject, path] = field ? [code`value`, [literal(field.name)]] : [code`model`, []];
  return { module, topic, subject, path, marks: { count: 0 } };
}

function printBody(
  { steps }: Check,
  nodes: readonly Node[],
  field: Field | undefined,
  topic: string,
  module: CodeModule,
): Code {
  const statements = printSteps(steps, placeOf(field, topic, module));
  const usesValue = nodes.some(({ kind }) => kind === "subject" || kind === "each" || kind === "enter");
  if (field && usesValue) statements.unshift(code`const value = ${access(code`model`, field.declaredName)};`);
  return block(statements);
}
