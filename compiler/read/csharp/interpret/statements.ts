import { initializerOf } from "../symbols/members.js";
import { namedType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";
import { type Activation, type Machine, sourceTypeOf, typeWritten, underCondition } from "./activation.js";
import { callWith } from "./calls.js";
import { takes } from "./expressions.js";
import { typeConstant } from "./reflection.js";
import { itemsOf } from "./sequences.js";
import { type AbstractValue, flagIn, HeapObject, listValue, spread, unknownValue } from "./values.js";

/** How a statement ends. A jump under an unknown condition is `mayLeave`, and makes the code after it uncertain. */
type Completion = "next" | "mayLeave" | "leaves" | "throws";

type Executor = (node: Syntax, activation: Activation) => Completion;

export function executeAll(statements: readonly Syntax[], activation: Activation): Completion {
  const { scope, self, variables, typeArguments, machine } = activation;
  for (const syntax of statements.filter(({ type }) => type === "local_function_statement")) {
    const target = { syntax, scope, self, closure: variables, typeArguments };
    variables.values.set(syntax.name, { kind: "delegate", targets: [target] });
  }
  let completion: Completion = "next";
  for (const statement of statements) {
    const ending = execute(statement, activation);
    if (ending === "throws" && completion === "mayLeave") return "leaves";
    if (ending === "leaves" || ending === "throws") return ending;
    if (ending === "mayLeave") {
      completion = ending;
      machine.isCertain = false;
    }
  }
  return completion;
}

function execute(node: Syntax, activation: Activation): Completion {
  return (executors[node.type] ?? executeParts)(node, activation);
}

/** For a statement whose parts simply run in turn, such as `using` and `lock`. */
function executeParts(node: Syntax, activation: Activation): Completion {
  const isStatement = ({ type }: Syntax): boolean => type.endsWith("_statement") || type in executors;
  for (const part of node.children.filter((child) => !isStatement(child)))
    activation.machine.evaluate(part, activation);
  return executeAll(node.children.filter(isStatement), activation);
}

const declare: Executor = (node, activation) => {
  const type = typeWritten(node.field("type"), activation);
  for (const declarator of node.all("variable_declarator")) {
    const initializer = initializerOf(declarator);
    const value = initializer && activation.machine.evaluate(initializer, activation, type);
    activation.variables.values.set(declarator.name, value ?? unknownValue(declarator.name, type));
  }
  return "next";
};

const branch: Executor = (node, activation) => {
  const { machine, scope } = activation;
  const [condition, consequence, alternative] = node.children;
  if (!condition || !consequence) return "next";
  const holds = flagIn(machine.evaluate(condition, activation));
  if (holds !== undefined) {
    const taken = holds ? consequence : alternative;
    const skipped = holds ? alternative : consequence;
    if (skipped) machine.observer.skipped?.(skipped, scope);
    return taken ? execute(taken, activation) : "next";
  }
  if (runForEachHeir(condition, consequence, activation)) return "next";
  return joined([runUncertain(consequence, activation), runUncertain(alternative, activation)]);
};

function runUncertain(part: Syntax | undefined, activation: Activation): Completion {
  const { machine } = activation;
  if (!part) return "next";
  const onEnd = machine.observer.enterBranch?.(machine.callDepth);
  const ending = underCondition(machine, () => execute(part, activation));
  const returns = (part.type === "block" ? part.children.at(-1) : part)?.type === "return_statement";
  const endsRun = returns && machine.callDepth === 1;
  const rejects = endsRun && machine.observer.hasRejected?.();
  onEnd?.(ending === "throws" || endsRun);
  return rejects ? "throws" : ending;
}

/** `if (Activator.CreateInstance(type) is Module module)` is how a scan of an assembly meets each of its modules. */
function runForEachHeir(condition: Syntax, consequence: Syntax, activation: Activation): boolean {
  const pattern = condition.type === "is_pattern_expression" ? condition.child("declaration_pattern") : undefined;
  const tested = sourceTypeOf(typeWritten(pattern?.field("type"), activation), activation.scope);
  const heirs = (tested && activation.machine.observer.heirsOf?.(tested)) ?? [];
  for (const { name, fullName } of heirs) {
    const heir = new HeapObject({ name, type: namedType(fullName), creation: [] });
    activation.variables.values.set(pattern?.name ?? "", heir);
    execute(consequence, activation);
  }
  return heirs.length > 0;
}

/** A branch that throws is no way for the application to run, so it leaves the others certain. */
function joined(endings: readonly Completion[]): Completion {
  const [first = "throws", ...others] = endings.filter((ending) => ending !== "throws");
  return others.every((ending) => ending === first) ? first : "mayLeave";
}

const eachItem: Executor = (node, activation) => {
  const { machine, variables } = activation;
  const name = node.field("left")?.name ?? "";
  const source = node.field("right");
  const body = node.field("body");
  const collection = source && machine.evaluate(source, activation);
  // Where a scan calls a static method of each class by its name, only the class tells which code that is.
  const scanned = collection && body?.text.includes("GetMethod") ? scannedTypes(collection, machine) : undefined;
  for (const item of scanned ?? itemsOf(collection, typeWritten(node.field("type"), activation))) {
    variables.values.set(name, item);
    if (body) loopOnce(body, activation);
  }
  return "next";
};

/** The classes that a scan of an assembly may find, without those that one of its `Where` calls rules out. */
function scannedTypes(collection: AbstractValue, machine: Machine): AbstractValue[] | undefined {
  if (collection.kind !== "object") return undefined;
  const { name, owner } = collection.origin;
  if (/^(?:Get)?(?:Exported|Defined)?Types$/.test(name)) return machine.observer.scannedTypes?.().map(typeConstant);
  const test = name === "Where" ? owner?.calls.findLast((call) => call.name === name)?.arguments[0]?.value : undefined;
  const types = owner && scannedTypes(owner, machine);
  return types?.filter((type) => !test || flagIn(callWith(test, [type], machine)) !== false);
}

/** A jump in a loop's body ends no more than that turn. */
function loopOnce(body: Syntax, activation: Activation): void {
  const wasCertain = activation.machine.isCertain;
  execute(body, activation);
  activation.machine.isCertain = wasCertain;
}

const loop: Executor = (node, activation) => {
  underCondition(activation.machine, () => executeParts(node, activation));
  return "next";
};

/** The statements that a `switch` runs for a constant, if they are known and have no `break` but their last. */
function statementsFor(
  subject: AbstractValue,
  sections: readonly Syntax[],
  activation: Activation,
): Syntax[] | undefined {
  const verdicts = sections.map((section) => !section.has("default") && takes(section, subject, activation));
  const matched = verdicts.findIndex((verdict) => verdict !== false);
  if (matched >= 0 && verdicts[matched] === undefined) return undefined;
  const index = matched >= 0 ? matched : sections.findIndex((section) => section.has("default"));
  if (index < 0) return [];
  // Labels that follow each other share the statements of the last.
  const lists = sections
    .slice(index)
    .map(({ children }) => children.filter(({ type }) => /_statement$|^block$/.test(type)));
  const written = lists.find(({ length }) => length > 0) ?? [];
  const all = written.length === 1 && written[0]?.type === "block" ? written[0].children : written;
  const statements = all.at(-1)?.type === "break_statement" ? all.slice(0, -1) : all;
  return statements.some(({ text }) => /\b(?:break|goto)\b/.test(text)) ? undefined : statements;
}

const choose: Executor = (node, activation) => {
  const { machine } = activation;
  const value = node.field("value");
  const subject = value && machine.evaluate(value, activation);
  const sections = node.field("body")?.children ?? [];
  const taken = subject?.kind === "constant" ? statementsFor(subject, sections, activation) : undefined;
  if (taken) return executeAll(taken, activation);
  const before = activation.results.length;
  for (const section of sections) {
    underCondition(machine, () => executeParts(section, activation));
  }
  return activation.results.length > before ? "mayLeave" : "next";
};

const executors: Readonly<Record<string, Executor>> = {
  block: (node, activation) => executeAll(node.children, activation),
  variable_declaration: declare,
  if_statement: branch,
  foreach_statement: eachItem,
  for_statement: loop,
  while_statement: loop,
  do_statement: executeParts,
  switch_statement: choose,
  finally_clause: executeParts,
  catch_clause: () => "next",
  local_function_statement: () => "next",
  throw_statement: () => "throws",
  break_statement: () => "leaves",
  continue_statement: () => "leaves",
  yield_statement({ children: [value] }, activation) {
    if (!value) return "leaves";
    const { results, machine } = activation;
    results[0] = listValue([...results.flatMap(spread), machine.evaluate(value, activation)]);
    return "next";
  },
  return_statement({ children: [value] }, activation) {
    if (value) activation.results.push(activation.machine.evaluate(value, activation, activation.returnType));
    return activation.isEntryPoint ? "throws" : "leaves";
  },
};
