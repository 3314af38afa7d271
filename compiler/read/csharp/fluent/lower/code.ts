/** Hands what the walk has left as it was written to the translator. */
import { serverOnly } from "../../../../diagnostics/index.js";
import type { Explanation, Expression, SourcePosition } from "../../../../model/index.js";
import { nodesIn } from "../../../../model/walk.js";
import type { Constant } from "../../../dotnet/declarations.js";
import { lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { callableOf } from "../../translate/code/calls.js";
import { inSetup } from "../../translate/code/statics.js";
import { seriesOf } from "../../translate/core/values.js";
import {
  areKnown,
  asDatum,
  attempt,
  convert,
  type Datum,
  declaredType,
  evaluate,
  type Frame,
  fieldsReadIn,
  findConstant,
  invoke,
  Refusal,
  type Task,
  type Value,
} from "../../translate/index.js";
import type { Closure, Held, Instance } from "../plan.js";
import { parametersOf } from "../walk/functions.js";
import { membersAt } from "../walk/methods.js";
import { heldBy, wordsIn } from "../walk/variables.js";
import { quoteHeld } from "../walk/walk.js";
import type { Place, Reading } from "./place.js";

/** Turns what is held into the translator's values, each once. */
export class Values {
  readonly #known = new Map<Held, Value>();
  readonly #isLongLived: boolean;

  /** A validator that outlives a request has read the clock at a time which no client knows. */
  constructor(isLongLived: boolean) {
    this.#isLongLived = isLongLived;
  }

  /** What cannot be translated is a value too, and costs the rule only if that uses it. */
  of(held: Held, frame: Frame): Value {
    if (held.kind === "list") return seriesOf(held.items.map((item) => this.of(item, frame)));
    if (held.kind === "instance" && held.type) return this.#instance(held, held.type, frame);
    if (held.kind !== "closure") return onlyOnServer(quoteHeld(held));
    const fixed = this.#fixed(held, frame);
    if (fixed.kind !== "refused" || this.#isLongLived || frame.isSetup) return fixed;
    return tolerated(frame, () => this.#evaluate(held, frame));
  }

  #fixed(held: Closure, frame: Frame): Value {
    const known = this.#known.get(held);
    if (known) return known;
    this.#known.set(held, onlyOnServer(quoteHeld(held)));
    const value = tolerated(frame, () => inSetup(frame, (inner) => this.#evaluate(held, inner)));
    this.#known.set(held, value);
    return value;
  }

  #evaluate({ syntax, frame: { scope, locals, self, layer }, type }: Closure, frame: Frame): Value {
    const variables = new Map<string, Value>();
    for (const name of wordsIn(syntax)) {
      const variable = locals.get(name);
      if (variable) variables.set(name, this.of(heldBy(variable) ?? { kind: "unknown", name }, frame));
    }
    const inner = {
      ...frame,
      scope,
      variables,
      self: self?.type && layer ? this.#instance(self, layer, frame) : undefined,
    };
    const value = syntax.type === "local_function_statement" ? localFunction(syntax, inner) : evaluate(syntax, inner);
    return type ? convert(value, declaredType(type.syntax, { ...inner, scope: type.scope }), inner) : value;
  }

  /** Where classes of one lineage have fields of one name, code sees the one of its own `layer`. */
  #instance(held: Instance, layer: SourceType, frame: Frame): Value {
    const view = this.#views.get(held)?.get(layer);
    if (view) return view;
    const slots = new Map<string, Value>();
    const made: Value = {
      kind: "instance",
      type: held.type ?? layer,
      typeArguments: new Map(),
      slots,
      isConstant: true,
    };
    this.#views.set(held, (this.#views.get(held) ?? new Map()).set(layer, made));
    const layers = [...held.fields.keys(), ...lineageOf(layer).toReversed()];
    for (const [name, variable] of layers.flatMap((each) => [...(held.fields.get(each) ?? [])])) {
      const value = heldBy(variable);
      if (value) slots.set(name, this.of(value, { ...frame, isSetup: true }));
    }
    return made;
  }

  readonly #views = new Map<Instance, Map<SourceType, Value>>();
}

function localFunction(syntax: Closure["syntax"], frame: Frame): Value {
  return callableOf([{ name: syntax.name, syntax, scope: frame.scope }], frame.self, frame);
}

function onlyOnServer(name: string): Value {
  return { kind: "refused", refusal: new Refusal(() => serverOnly("validator-service", { name })) };
}

function tolerated(frame: Frame, work: () => Value): Value {
  const value = attempt(frame, work);
  return value instanceof Refusal ? { kind: "refused", refusal: value } : value;
}

export function translated(held: Held, { lowering }: Pick<Place, "lowering">, frame: Frame): Value {
  const value = new Values(lowering.options.areLongLived).of(held, frame);
  if (value.kind === "refused") throw value.refusal;
  return value;
}

/** Calls a delegate with the arguments that it takes, of the lists that the library's overloads would pass. */
export function applied(held: Held, lists: readonly (readonly Value[])[], place: Place, frame: Frame): Value {
  const value = translated(held, place, frame);
  if (value.kind !== "callable") return value;
  const counts = value.parameters ? [value.parameters.length] : countsOfParameters(held);
  return invoke(value, lists.find(({ length }) => counts.includes(length)) ?? lists[0] ?? [], frame);
}

function countsOfParameters(held: Held): number[] {
  if (held.kind !== "closure") return [];
  const callables = held.syntax.type === "local_function_statement" ? [held] : membersAt(held.syntax, held.frame);
  return callables.map(({ syntax }) => parametersOf(syntax).length);
}

export function taskOf(rule: string, source: SourcePosition, { lowering: { site, scope }, locals }: Place): Task {
  return { site, scope, rule, source, taken: locals };
}

export interface Result {
  readonly value: Datum;
  /** Whether the client has the fields that it reads. */
  readonly isKnown: Expression;
}

/** What a function of one value gives, as one expression. */
export function resultOf(held: Held, argument: Datum, place: Place): Result | { readonly serverOnly: Explanation } {
  const { site, translator } = place.lowering;
  const source = held.kind === "closure" ? held.frame.scope.file.position(held.syntax) : site.model.declaration.source;
  let value = argument;
  const outcome = translator.expression(taskOf("condition", source, place), (frame) => {
    value = asDatum(applied(held, [[argument], [argument, contextOfCondition(argument)]], place, frame));
    return value.code;
  });
  if ("serverOnly" in outcome) return outcome;
  return {
    value: { ...value, code: outcome.expression },
    isKnown: areKnown(fieldsReadIn(nodesIn([outcome.expression])), site),
  };
}

function contextOfCondition(instance: Datum): Value {
  return {
    kind: "special",
    typeName: "ValidationContext",
    get: (name) => (name === "InstanceToValidate" ? instance : undefined),
  };
}

export function constantOf(held: Held | undefined, { site, translator }: Reading): Constant | undefined {
  if (held?.kind !== "closure") return undefined;
  const { scope } = held.frame;
  const task = { site, scope, rule: "constant", source: scope.file.position(held.syntax) };
  const outcome = translator.run(task, (frame) => findConstant(new Values(true).of(held, frame)));
  return "result" in outcome ? outcome.result : undefined;
}
