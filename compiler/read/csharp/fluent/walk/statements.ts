/** Runs the statements of constructors and of what they call. */
import type { Explanation } from "../../../../model/index.js";
import { initializerOf } from "../../symbols/members.js";
import type { Syntax } from "../../syntax/syntax.js";
import type { Frame, Held } from "../plan.js";
import { caseTaken } from "./switches.js";
import { carryOut, giveUp, keptValue, mayAddRules } from "./unfollowed.js";
import { declare } from "./variables.js";
import { closure, doubtAbout, unknown, type Walk } from "./walk.js";

/** How a statement leaves the block that it is in. `maybe` is a `return` or its like under an unknown condition. */
type Exit =
  | { readonly kind: "return"; readonly value: Held | undefined }
  | { readonly kind: "maybe"; readonly doubt: Explanation };
type Runner = (node: Syntax, frame: Frame, walk: Walk) => Exit | undefined;

export function runBody(body: Syntax, frame: Frame, walk: Walk): Held | undefined {
  if (body.type !== "block") return keptValue(body, frame, walk);
  const exit = block(body, frame, walk);
  return exit?.kind === "return" ? exit.value : undefined;
}

const run: Runner = (node, frame, walk) => (runners[node.type] ?? inDoubt)(node, frame, walk);

const block: Runner = (node, frame, walk) => runInTurn(node.children, frame, walk);

function runInTurn(statements: readonly Syntax[], outer: Frame, walk: Walk): Exit | undefined {
  const frame = { ...outer, locals: new Map(outer.locals) };
  for (const local of statements.filter(({ type }) => type === "local_function_statement"))
    frame.locals.set(local.name, { held: closure(local, frame), type: undefined });
  let doubt: Explanation | undefined;
  for (const statement of statements) {
    const exit = run(statement, frame, walk);
    if (exit?.kind === "return") return doubt && exit.value?.kind !== "builder" ? { kind: "maybe", doubt } : exit;
    doubt ??= exit?.doubt;
    frame.doubt ??= doubt;
  }
  return doubt && { kind: "maybe", doubt };
}

/** Walks statements that may or may not run, or run many times, so that the rules in them are found and reported. */
function runInDoubt(statements: readonly Syntax[], cause: Syntax, frame: Frame, walk: Walk): Exit | undefined {
  const doubt = frame.doubt ?? doubtAbout(cause, frame);
  const locals = new Map(frame.locals);
  const exits = statements.map((statement) => run(statement, { ...frame, locals, doubt }, walk));
  return exits.some(Boolean) ? { kind: "maybe", doubt } : undefined;
}

function statementsIn(node: Syntax): Syntax[] {
  return node.children.flatMap((child) =>
    /_statement$|^block$/.test(child.type) ? [child] : /^switch_|_clause$/.test(child.type) ? statementsIn(child) : [],
  );
}

const inDoubt: Runner = (node, frame, walk) => runInDoubt(statementsIn(node), node, frame, walk);

const declaration: Runner = (node, frame, walk) => {
  const variables = node.child("variable_declaration");
  const written = variables?.field("type");
  const type = written && written.type !== "implicit_type" ? { syntax: written, scope: frame.scope } : undefined;
  for (const declarator of variables?.all("variable_declarator") ?? []) {
    const value = initializerOf(declarator);
    // The value must not see its own variable.
    const held = value && keptValue(value, { ...frame, locals: new Map(frame.locals) }, walk, type);
    frame.locals.set(declarator.name, declare(declarator.name, held, type, frame, walk));
  }
  return undefined;
};

const expression: Runner = ({ children: [node] }, frame, walk) => {
  if (node) carryOut(node, frame, walk);
  return undefined;
};

const branch: Runner = (node, frame, walk) => {
  const [test = node, ...branches] = node.children;
  if (mayAddRules(test, frame)) giveUp(test, frame, walk);
  const truth = walk.constantOf(closure(test, frame));
  if (truth?.kind !== "boolean") return runInDoubt(branches, test, frame, walk);
  const chosen = branches[truth.value ? 0 : 1];
  return chosen && run(chosen, frame, walk);
};

const cases: Runner = (node, frame, walk) => {
  const sections = node.field("body")?.children ?? [];
  const taken = caseTaken(node.field("value") ?? node, sections, frame, walk);
  if (taken === -1) return undefined;
  // Labels that follow each other share the statements of the last.
  const written =
    sections
      .slice(taken)
      .map(statementsIn)
      .find(({ length }) => length > 0) ?? [];
  const all = written.length === 1 && written[0]?.type === "block" ? written[0].children : written;
  const statements = all.at(-1)?.type === "break_statement" ? all.slice(0, -1) : all;
  const isPlain = taken !== undefined && !statements.some(({ text }) => /\b(?:break|goto)\b/.test(text));
  return isPlain ? runInTurn(statements, frame, walk) : inDoubt(node, frame, walk);
};

/** The items of `params` arguments, or of an array or list that is written out. */
function itemsOf(held: Held, walk: Walk): readonly Held[] | undefined {
  if (held.kind === "list") return held.items;
  if (held.kind !== "closure") return undefined;
  const { syntax, frame } = held;
  const list = itemListIn(syntax);
  if (!list || list.children.some(({ text }) => text.startsWith(".."))) return undefined;
  return list.children.map((item) => walk.evaluate(item, frame));
}

function itemListIn(node: Syntax): Syntax | undefined {
  if (/^(?:collection|initializer)_expression$/.test(node.type)) return node;
  const isList =
    /^(?:implicit_)?array_creation/.test(node.type) || /^new\s+List<[^(]*(?:\(\s*\))?\s*\{/.test(node.text);
  return isList ? node.child("initializer_expression") : undefined;
}

const loop: Runner = (node, frame, walk) => {
  const [variable, collection, body] = [node.field("left"), node.field("right"), node.field("body")];
  const items = collection && itemsOf(walk.evaluate(collection, frame), walk);
  const withItem = (held: Held): Frame => ({
    ...frame,
    locals: new Map(frame.locals).set(variable?.name ?? "", { held, type: undefined }),
  });
  if (!body) return undefined;
  if (!items || /\b(?:break|continue|return|goto)\b/.test(body.text)) {
    return runInDoubt([body], collection ?? node, withItem(unknown(variable?.name ?? "")), walk);
  }
  for (const item of items) run(body, withItem(item), walk);
  return undefined;
};

const skip: Runner = () => undefined;

const runners: Readonly<Record<string, Runner>> = {
  block,
  local_declaration_statement: declaration,
  expression_statement: expression,
  if_statement: branch,
  switch_statement: cases,
  foreach_statement: loop,
  return_statement: ({ children: [value] }, frame, walk) => ({
    kind: "return",
    value: value && keptValue(value, frame, walk),
  }),
  goto_statement: (node, frame) => ({ kind: "maybe", doubt: doubtAbout(node, frame) }),
  // A validator whose constructor throws judges nothing.
  throw_statement: skip,
  local_function_statement: skip,
  empty_statement: skip,
};
