import { and, binary, undefinedValue, when } from "../../../model/build.js";
import type { Explanation, Expression, Helper, SourcePosition, Steps } from "../../../model/index.js";
import { nodesIn } from "../../../model/walk.js";
import { mayBeUnknown } from "../../dotnet/binding/missing.js";
import type { Site } from "../../dotnet/checks/custom.js";
import type { Outcome } from "../../dotnet/checks/outcome.js";
import { membersOf } from "../../dotnet/members/index.js";
import { keptBecauseOf } from "../../kept-names.js";
import type { Codebase } from "../codebase.js";
import type { Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { readExpression } from "./code/expressions.js";
import { runStatement } from "./code/statements.js";
import { finished, scoped, withoutNullChecks } from "./core/flow.js";
import { type Frame, type Lexical, noUses, type Run } from "./core/frame.js";
import { always } from "./core/logic.js";
import { Obstacles } from "./core/obstacles.js";
import { inTurn } from "./core/order.js";
import { orRefusal, Refusal, refuse } from "./core/refusal.js";
import { serverResourceIn } from "./core/server-resources.js";
import { Session } from "./core/session.js";
import { endingIfUndecided, mayBeUndecided } from "./core/undecided.js";
import { fieldsReadIn, liftedCall } from "./meaning/helpers.js";

/** A piece of one rule that is to be translated. */
export interface Task {
  readonly site: Site;
  /** Where names are looked up. */
  readonly scope: Scope;
  /** The `rule` and `source` of the tests that it makes. */
  readonly rule: string;
  readonly source: SourcePosition;
  /** The variables that the output has around it. */
  readonly taken?: readonly string[];
}

type Refused = { readonly serverOnly: Explanation };

/** Enough for any rule that a person would review. */
const mostNodes = 50_000;
const mostSurveyed = 2000;

/** One for a run, since rules share their helpers. */
export class Translator {
  readonly session: Session;

  constructor(codebase: Codebase) {
    this.session = new Session(codebase);
  }

  /** The functions and constants that translations refer to. The pipeline drops those that no model uses. */
  get helpers(): Helper[] {
    return this.session.helpers;
  }

  /** What `work` gives, with the steps that it has emitted, which must run first. Neither is tidied. */
  run<T>(task: Task, work: (frame: Frame) => T): { readonly result: T; readonly steps: Steps } | Refused {
    for (let chosen = new Set<string>(); ; ) {
      const frame = firstFrame(task, this.session, chosen);
      const result = orRefusal(() => work(frame));
      const { pending, alternatives } = frame.run;
      const [refusal] = result instanceof Refusal ? [result] : pending;
      if (!refusal || [...alternatives].every((each) => chosen.has(each))) {
        for (const { where } of frame.run.lostMessages) {
          const code = where?.text ?? "code of your own";
          task.site.diagnostics.report("message-computed", where?.source ?? task.source, { code });
        }
        return refusal
          ? { serverOnly: this.#explain(refusal, task, chosen, work) }
          : { result: result as T, steps: frame.out };
      }
      chosen = new Set([...chosen, ...alternatives]);
    }
  }

  #explain(first: Refusal, task: Task, chosen: ReadonlySet<string>, work: (frame: Frame) => unknown): Explanation {
    if (first.construct === undefined) return first.explain(task.source);
    const survey = new Obstacles();
    const frame = firstFrame(task, this.session, chosen);
    orRefusal(() => work({ ...frame, run: { ...frame.run, survey, nodesSeen: mostNodes - mostSurveyed } }));
    return survey.explain(first, task.source);
  }

  /** The steps that `work` emits. They are skipped while a field that they read holds what only the server knows. */
  steps(task: Task, work: (frame: Frame) => void): Outcome {
    const outcome = this.run(task, work);
    if ("serverOnly" in outcome) return outcome;
    const steps = finished(outcome.steps);
    return {
      steps: when(areKnown(fieldsReadIn(nodesIn(steps)), task.site), scoped(endingIfUndecided(steps, this.helpers))),
    };
  }

  /** What `work` gives, as one expression. */
  expression(task: Task, work: (frame: Frame) => Expression): { readonly expression: Expression } | Refused {
    const outcome = this.run(task, (frame) => {
      const value = work(frame);
      if (mayBeUndecided([...frame.out, value], this.helpers))
        refuse("a parser that leaves some values to the server, in a condition");
      return frame.out.length === 0
        ? withoutNullChecks(value)
        : liftedCall([...frame.out, { kind: "return", value }], frame);
    });
    return "serverOnly" in outcome ? outcome : { expression: outcome.result };
  }

  /** Why a rule must stay on the server, if the user has said so of one of these names. */
  keptBack(names: readonly string[]): Explanation | undefined {
    const name = this.session.codebase.kept.among(names);
    return name === undefined ? undefined : keptBecauseOf(name);
  }
}

function firstFrame({ site, scope, rule, source, taken }: Task, session: Session, chosen: ReadonlySet<string>): Frame {
  const run: Run = {
    session,
    site,
    rule,
    source,
    ...entries,
    mutable: new Set(),
    collections: new Set(),
    addingQueries: new Set(),
    pending: new Set(),
    lostMessages: [],
    rebound: new Set(),
    alternatives: new Set(),
    chosen,
    nodesSeen: 0,
  };
  const lexical: Lexical = {
    ...{ scope, self: undefined, variables: new Map(), typeArguments: new Map(), uses: noUses() },
    isChecked: scope.compilation.project.checksOverflow,
  };
  const exits = { return: () => refuse("return") };
  return { ...lexical, run, out: [], guard: always, facts: new Set(), names: new Set(taken), callers: [], exits };
}

/** Whether the client knows the values of these fields, or without `names` of all. */
export function areKnown(names: readonly string[] | undefined, site: Site): Expression {
  const doubtful = membersOf(site.model, site).filter(
    (member) => member.isSent && (names?.includes(member.name) ?? true) && mayBeUnknown(member, site),
  );
  return and(...doubtful.map(({ name }) => binary({ kind: "field", name }, "!==", undefinedValue)));
}

/** Notes on a refusal the innermost code that it comes from. */
function located<T>(translate: (node: Syntax, frame: Frame) => T): (node: Syntax, frame: Frame) => T {
  return (node, frame) => {
    frame.run.survey?.visit(node, frame);
    const result = orRefusal(() =>
      ++frame.run.nodesSeen > mostNodes ? refuse("more code than can be unrolled") : translate(node, frame),
    );
    if (!(result instanceof Refusal)) return result;
    result.where ??= { source: frame.scope.file.position(node), text: node.text.replace(/\s+/g, " ") };
    if (!result.isPastStatement) result.resource ??= serverResourceIn(node, frame.scope);
    result.isPastStatement ||= node.type.endsWith("_statement");
    extendName(result, node);
    if (frame.run.nodesSeen <= mostNodes) frame.run.survey?.pass(result, node, frame);
    throw result;
  };
}

/** Of `System.Text.Encoding.UTF8`, it is `System` that is not known, but only the whole tells the user which code is meant. */
function extendName(refusal: Refusal, node: Syntax): void {
  const access = node.type === "invocation_expression" ? node.children[0] : node;
  if (access?.type !== "member_access_expression" || access.children[0]?.end !== refusal.nameEnd) return;
  refusal.construct = `${refusal.construct}.${access.name}`;
  refusal.nameEnd = access.end;
}

const entries: Pick<Run, "evaluate" | "execute"> = {
  evaluate: located((node, frame) => inTurn(frame, (inner) => readExpression(node, inner))),
  execute: located((node, frame) => runStatement(node, { ...frame, operands: [] })),
};
