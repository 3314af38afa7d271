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
  readonly parameters: Code;
  readonly body: Code;
  readonly call: Code;
}

export interface PrintedChecker {
  /** One function for each check, so that a form can run them one by one. */
  readonly checks: readonly PrintedCheck[];
  /** The body of the function that runs them in the server's order. */
  readonly body: Code;
}

export function printChecker(model: Model, module: CodeModule): PrintedChecker {
  const fields = new Map<string | undefined, Field>(model.fields.map((field) => [field.name, field]));
  const pipelines = pipelinesOf(model).map((stages) =>
    stages.map((stage, index) => stage.map((check) => printCheck(check, fields.get(check.field), index > 0, module))),
  );
  const calls = (stage: PrintedCheck[]): Code[] => stage.map(({ call }) => call);
  const place = placeOf(undefined, model.name, module);
  return { checks: pipelines.flat(2), body: block(pipelines.flatMap((stages) => inStages(stages, calls, place))) };
}

function placeOf(field: Field | undefined, topic: string, module: CodeModule): StepPlace {
  const subject = field ? code`value` : code`model`;
  return { module, topic, subject, path: field ? [literal(field.name)] : [], marks: { count: 0 } };
}

/** A field's check takes its value and the report, and after them the model if it needs that. */
function printCheck(check: Check, field: Field | undefined, isLate: boolean, module: CodeModule): PrintedCheck {
  const topic = check.name ?? check.field ?? "model";
  const name = module.scope.declare(`check${pascalCase(topic)}`);
  const nodes = nodesIn(check.steps);
  const place = placeOf(field, topic, module);
  const needsModel = field && nodes.some(({ kind }) => kind === "field" || kind === "self" || kind === "sent");
  const others = needsModel ? code`report, model` : code`report`;
  return {
    check,
    nodes,
    isLate,
    name,
    parameters: code`${place.subject}, ${others}`,
    body: block(printSteps(check.steps, place)),
    call: code`${name}(${field ? access(code`model`, field.declaredName) : code`model`}, ${others});`,
  };
}
