import { type Code, code, identifier, literal } from "../../compiler/emit/code.js";
import { block, callOf, listOf } from "../../compiler/emit/layout.js";
import { and } from "../../compiler/model/build.js";
import type { Expression, Step, Steps, Test, TextPart } from "../../compiler/model/index.js";
import { nodesIn } from "../../compiler/model/walk.js";
import { type Place, printExpression } from "./expressions.js";
import { printMessage } from "./messages.js";
import { Level } from "./precedence.js";
import { printShared } from "./shared-values.js";

export interface StepPlace extends Place {
  /** From the model to the subject. */
  readonly path: readonly Code[];
  /** How many `stages` the function has had so far, each of which needs a variable. */
  readonly marks: { count: number };
}

export function printSteps(steps: Steps, place: StepPlace): Code[] {
  const statements: Code[] = [];
  for (const step of steps) {
    const isBare = step.kind === "block" && !needsBraces(step, steps);
    const printed = isBare ? printSteps(step.steps, place) : printStep(step, place);
    if (Array.isArray(printed)) statements.push(...printed);
    else statements.push(printed);
  }
  return statements;
}

/** Without a label, braces only keep a block's variables from those of the steps beside it. */
function needsBraces(step: Extract<Step, { kind: "block" }>, siblings: Steps): boolean {
  const declared = new Set(step.steps.flatMap((inner) => (inner.kind === "declare" ? inner.name : [])));
  const beside = nodesIn(siblings.filter((sibling) => sibling !== step));
  const clashes = beside.some((node) => (node.kind === "local" || node.kind === "declare") && declared.has(node.name));
  return step.label !== undefined || clashes;
}

function printStep(step: Step, place: StepPlace): Code | Code[] {
  const { module } = place;
  const print = (expression: Expression): Code => printExpression(expression, place);
  const printBlock = (steps: Steps): Code => block(printSteps(steps, place));
  switch (step.kind) {
    case "test":
      return printTest(step, place);
    case "when":
      return printWhen(step, place);
    case "stages":
      return printStages(step.stages, place);
    case "each": {
      const index = module.local(step.index);
      const hint = place.path.length > 1 ? `item${place.path.length}` : "item";
      const item = step.item === undefined ? module.temporary(hint) : module.local(step.item);
      const body = printSteps(step.steps, { ...place, subject: item, path: [...place.path, index] });
      return code`for (const [${index}, ${item}] of ${place.subject}.entries()) ${block(body)}`;
    }
    case "at":
      return printSteps(step.steps, {
        ...place,
        subject: printExpression(step.value, place, Level.primary),
        path: step.path.map(print),
      });
    case "enter": {
      const checker = printShared(step.checker, `check ${place.topic} items`, place);
      return code`${callOf(code`report.enter`, [printPath(place.path), place.subject, checker])};`;
    }
    case "declare":
      return code`${step.mutable ? code`let` : code`const`} ${module.local(step.name)} = ${print(step.value)};`;
    case "assign":
      return code`${print(step.target)} = ${print(step.value)};`;
    case "run":
      return code`${print(step.effect)};`;
    case "loop":
      return code`for (const ${module.local(step.item)} of ${print(step.items)}) ${printBlock(step.steps)}`;
    case "while":
      return code`while (${print(step.test)}) ${printBlock(step.steps)}`;
    case "block":
      return step.label ? code`${identifier(step.label)}: ${printBlock(step.steps)}` : printBlock(step.steps);
    case "break":
      return step.label ? code`break ${identifier(step.label)};` : code`break;`;
    case "continue":
      return code`continue;`;
    case "try":
      return code`try ${printBlock(step.steps)} catch (${module.local(step.error)}) ${printBlock(step.handler)}`;
    case "return":
      return step.value ? code`return ${print(step.value)};` : code`return;`;
  }
}

function printPath(segments: readonly Code[]): Code {
  return (segments.length === 1 && segments[0]) || listOf(segments);
}

function printTest({ rule, failsWhen, message, at }: Test, place: StepPlace): Code {
  const condition = isAlways(failsWhen) ? undefined : printExpression(failsWhen, place);
  const printSegment = (segment: TextPart): Code =>
    typeof segment === "string" ? literal(segment) : printExpression(segment, place);
  const path = printPath(at ? at.map(printSegment) : place.path);
  const fail = code`${callOf(code`report.fail`, [path, literal(rule), printMessage(message, place)])};`;
  return condition ? code`if (${condition}) ${block([fail])}` : fail;
}

function isAlways(condition: Expression): boolean {
  return condition.kind === "constant" && condition.value === true;
}

function soleStep(steps: Steps | undefined): Step | undefined {
  return steps?.length === 1 ? steps[0] : undefined;
}

function printWhen({ test, steps, otherwise = [] }: Extract<Step, { kind: "when" }>, place: StepPlace): Code {
  const only = soleStep(steps);
  if (only?.kind === "test" && otherwise.length === 0) {
    return printTest({ ...only, failsWhen: and(test, only.failsWhen) }, place);
  }
  const then = code`if (${printExpression(test, place)}) ${block(printSteps(steps, place))}`;
  return otherwise.length === 0 ? then : withElse(then, printSteps(otherwise, place));
}

function withElse(statement: Code, otherwise: readonly Code[]): Code {
  const [first] = otherwise;
  const chains = first && otherwise.length === 1 && String(first).startsWith("if (");
  return code`${statement} else ${chains ? first : block(otherwise)}`;
}

function printStages([first = [], ...rest]: readonly Steps[], place: StepPlace): Code[] {
  if (rest.length === 0) return printSteps(first, place);
  const only = soleStep(first);
  if (only?.kind === "test" && !isAlways(only.failsWhen)) {
    return [withElse(printTest(only, place), printStages(rest, place))];
  }
  return inStages([first, ...rest], (stage) => printSteps(stage, place), place);
}

/** Guards each later stage by a count of the failures that there were before the first. */
export function inStages<T>(stages: readonly T[], print: (stage: T) => Code[], place: StepPlace): Code[] {
  if (stages.length < 2) return stages.flatMap(print);
  const number = ++place.marks.count;
  const before = place.module.temporary(number > 1 ? `before${number}` : "before");
  const [first = [], ...rest] = stages.map(print);
  return [
    code`const ${before} = report.failures.length;`,
    ...first,
    ...rest.map((stage) => code`if (report.failures.length === ${before}) ${block(stage)}`),
  ];
}
