/**
 * An abstract interpreter for the code around models: start-up code, actions, filters and converter factories. It
 * follows the project's own methods and constants, and leaves the framework's methods to an `Observer`. Where a
 * condition is not known it runs both branches, and what they do is marked as uncertain.
 */
import { cached } from "../../cached.js";
import type { TypeReference } from "../../dotnet/declarations.js";
import type { FileScopes, Scope } from "../symbols/symbols.js";
import { parseRecovering } from "../syntax/recovery.js";
import type { Syntax } from "../syntax/syntax.js";
import type { Span } from "../text/scan.js";
import type { Activation, Machine, Observer } from "./activation.js";
import { evaluateExpression } from "./expressions.js";
import { activationFor, bodyOf } from "./functions.js";
import { executeAll } from "./statements.js";
import { type AbstractValue, type CallArgument, type Callable, either, HeapObject, unknownValue } from "./values.js";

/** Real start-up code needs a few thousand steps. These end a run through code that calls itself many times over. */
const deepestCall = 24;
const deepestExpression = 400;
const mostSteps = 300_000;

export class Interpreter implements Machine {
  readonly observer: Observer;
  isCertain = true;
  readonly #running: string[] = [];
  readonly #visited = new Set<string>();
  readonly #statics = new Map<string, HeapObject>();
  #steps = 0;
  #depth = 0;
  #isCutShort = false;

  constructor(observer: Observer) {
    this.observer = observer;
  }

  get callDepth(): number {
    return this.#running.length;
  }

  /** Whether a limit has kept some code from being run. */
  get isCutShort(): boolean {
    return this.#isCutShort;
  }

  evaluate(node: Syntax, activation: Activation, expected?: TypeReference): AbstractValue {
    if (++this.#steps > mostSteps || this.#depth > deepestExpression) return this.#cutShort();
    this.#depth++;
    const value = evaluateExpression(node, activation, expected);
    this.#depth--;
    return value;
  }

  invoke(target: Callable, given: readonly CallArgument[]): AbstractValue {
    if (this.isRunning(target)) return unknownValue(target.syntax.name);
    if (this.#running.length > deepestCall) return this.#cutShort();
    const key = keyOf(target);
    const wasCertain = this.isCertain;
    this.#running.push(key);
    this.#visited.add(key);
    const activation = activationFor(target, given, this);
    const body = bodyOf(target.syntax);
    if (body?.type === "block") executeAll(body.children, activation);
    else if (body) activation.results.push(this.evaluate(body, activation, activation.returnType));
    this.#running.pop();
    this.isCertain = wasCertain;
    const { results, returnType } = activation;
    return results.length > 0 ? either(results) : unknownValue(target.syntax.name, returnType);
  }

  /** Runs a file's top-level statements. Gives the places of what the grammar cannot parse. */
  runTopLevel({ scope }: FileScopes): Span[] {
    const spans: Span[] = [];
    for (const { start, head, end } of scope.file.outline.members) {
      const begun = continuesStatement(head, scope) ? spans.pop() : undefined;
      spans.push({ start: begun?.start ?? start, end });
    }
    const parsed = spans.map((span) => parseRecovering("type", span, scope));
    const statements = parsed.flatMap(({ syntax }) => syntax?.children[0] ?? []);
    executeAll(statements, this.activationIn(scope));
    this.isCertain = true;
    return parsed.flatMap(({ error }) => error ?? []);
  }

  activationIn(scope: Scope): Activation {
    const variables = { values: new Map(), outer: undefined };
    const typeArguments = new Map();
    return {
      machine: this,
      scope,
      variables,
      self: undefined,
      typeArguments,
      results: [],
      isEntryPoint: true,
      returnType: undefined,
    };
  }

  isRunning(target: Callable): boolean {
    return this.#running.includes(keyOf(target));
  }

  hasRun(target: Callable): boolean {
    return this.#visited.has(keyOf(target));
  }

  staticsOf(name: string): HeapObject {
    return cached(this.#statics, name, () => new HeapObject({ name }));
  }

  #cutShort(): AbstractValue {
    this.#isCutShort = true;
    return unknownValue("code that is nested too deeply");
  }
}

function keyOf({ syntax, scope }: Callable): string {
  return `${scope.file.path} ${syntax.start}`;
}

/** An outline ends a member at each block, so one statement may span several. */
function continuesStatement(offset: number, { file }: Scope): boolean {
  return /^(?:else|catch|finally)\b/.test(file.skeleton.slice(offset, offset + 8));
}
