/** Turns what the walk holds into the translator's values. */

import { serverOnly } from "../../../../diagnostics/index.js";
import type { TypeReference } from "../../../dotnet/declarations.js";
import { keptBecauseOf } from "../../../kept-names.js";
import { lineageOf } from "../../symbols/names.js";
import type { SourceType } from "../../symbols/symbols.js";
import { resolveType } from "../../symbols/types.js";
import { callableOf } from "../../translate/code/calls.js";
import { inSetup } from "../../translate/code/statics.js";
import { seriesOf } from "../../translate/core/values.js";
import {
  attempt,
  convert,
  declaredType,
  evaluate,
  type Frame,
  findService,
  Refusal,
  type Type,
  type Value,
} from "../../translate/index.js";
import { typeFrom } from "../../translate/meaning/declared-types.js";
import { isPropertyValidator } from "../library.js";
import type { Closure, Held, Instance, Variable } from "../plan.js";
import { heldBy, wordsIn } from "../walk/variables.js";
import { quoteHeld, unknown } from "../walk/walk.js";

/** Works each value out once, since variables and fields may lead to each other. */
export class Values {
  readonly #closures = new Map<Closure, Value>();
  readonly #instances = new Map<Instance, Map<SourceType, Value>>();
  readonly #isLongLived: boolean;

  /** A validator that outlives a request has read the clock at a time which no client knows. */
  constructor(isLongLived: boolean) {
    this.#isLongLived = isLongLived;
  }

  /** What cannot be translated is a value too, and costs the rule only if that uses it. */
  of(held: Held, frame: Frame): Value {
    if (held.kind === "list") return seriesOf(held.items.map((item) => this.of(item, frame)));
    if (held.kind === "instance" && held.type) return this.#instance(held, held.type, frame);
    if (held.kind !== "closure") return onlyOnServer(held);
    if (held.changed.as !== undefined) return onlyOnServer(unknown(held.changed.as));
    const { keptName, variableName } = held;
    if (keptName !== undefined) return { kind: "refused", refusal: new Refusal(() => keptBecauseOf(keptName)) };
    const fixed = this.#fixed(held, frame);
    if (variableName)
      frame.run.session.noteVariable(variableName, fixed, () => held.frame.scope.file.position(held.syntax));
    if (fixed.kind !== "refused" || this.#isLongLived || frame.isSetup) return fixed;
    return tolerated(frame, () => this.#evaluate(held, frame));
  }

  #fixed(held: Closure, frame: Frame): Value {
    const known = this.#closures.get(held);
    if (known) return known;
    this.#closures.set(held, onlyOnServer(held));
    const value = tolerated(frame, () => inSetup(frame, (inner) => this.#evaluate(held, inner)));
    this.#closures.set(held, value);
    return value;
  }

  #evaluate({ syntax, frame: written, type }: Closure, outer: Frame): Value {
    const { scope, locals, self, layer } = written;
    const variables = new Map<string, Value>();
    for (const name of wordsIn(syntax)) {
      const variable = locals.get(name);
      if (variable) variables.set(name, serviceIn(variable) ?? this.of(heldBy(variable) ?? unknown(name), outer));
    }
    const frame = {
      ...outer,
      ...{ scope, variables, typeArguments: typesOf(written.typeArguments, outer) },
      self: self && layer && this.#instance(self, layer, outer),
    };
    if (syntax.type === "local_function_statement")
      return callableOf([{ name: syntax.name, syntax, scope }], frame.self, frame);
    const declared = type && declaredType(type.syntax, { ...frame, scope: type.scope, typeArguments: new Map() });
    return convert(evaluate(syntax, frame), declared, frame);
  }

  /** Where the classes of one lineage have fields of one name, code sees the one of its own `layer`. */
  #instance(held: Instance, layer: SourceType, frame: Frame): Value {
    const views = this.#instances.get(held) ?? new Map<SourceType, Value>();
    const known = views.get(layer);
    if (known) return known;
    const type = held.type ?? layer;
    // The translator has one set of type arguments for all the classes of an object.
    const typeArguments = lineageOf(type).length === 1 ? typesOf(held.typeArguments, frame) : new Map();
    const view: Value = { kind: "instance", type, typeArguments, slots: new Map(), read: new Set(), isConstant: true };
    this.#instances.set(held, views.set(layer, view));
    const layers = [...lineageOf(type).toReversed(), ...lineageOf(layer).toReversed()];
    for (const [name, variable] of layers.flatMap((each) => [...(held.fields.get(each) ?? [])])) {
      // Whoever is given a validator by the container may set it up before using it. MVC does so with a controller.
      const value = variable.isOpen && held.isDefault && !isPropertyValidator(type) ? unknown(name) : heldBy(variable);
      if (value) view.slots.set(name, serviceIn(variable) ?? this.of(value, { ...frame, isSetup: true }));
    }
    return view;
  }
}

function typesOf(references: ReadonlyMap<string, TypeReference>, frame: Frame): Map<string, Type> {
  return new Map(
    Array.from(references, ([name, type]) => [name, typeFrom(type, { ...frame, typeArguments: new Map() })]),
  );
}

function serviceIn({ held, type }: Variable): Value | undefined {
  return held?.kind === "unknown" && type
    ? findService(resolveType(type.syntax, type.scope), () => refusalOf(held))
    : undefined;
}

function refusalOf(held: Held): Refusal {
  return new Refusal(() => serverOnly("validator-service", { name: quoteHeld(held) }));
}

function onlyOnServer(held: Held): Value {
  return { kind: "refused", refusal: refusalOf(held) };
}

function tolerated(frame: Frame, work: () => Value): Value {
  const value = attempt(frame, work);
  return value instanceof Refusal ? { kind: "refused", refusal: value } : value;
}
