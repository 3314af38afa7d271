import { call, constant, subject, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { anyValue, Probe, trace } from "../carry/probe.js";
import { frozen } from "../evaluate/frozen.js";
import { changes, ObjectValue, undecided, type Value } from "../evaluate/values.js";
import { record, trimmed } from "../expressions.js";
import { wholeModel } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { capitalised } from "../words.js";
import { type BoundField, type BoundModel, type BoundModels, doubtWithin } from "./bound-model.js";
import { type Doubt, methodDoubt, spread } from "./doubt.js";
import { definedKeysOf } from "./plan.js";

/** An argument of the user's function: what is known of it now, and what it will be at run time. */
export type Argument = readonly [Value, Expression];

/** The field that a rule stands on. It calls the user's functions with what the server would hand them there. */
export class RuleSite {
  /** Whether such a function may look at members of the model that no field declares. */
  readsUndeclared = false;

  constructor(
    readonly field: BoundField,
    readonly model: BoundModel,
    readonly models: BoundModels,
    readonly reading: Reading,
    /** For a later pipe, what the one before it hands on. */
    private readonly bound: Expression = subject,
  ) {}

  get isWholeModel(): boolean {
    return this.field.name === wholeModel && !this.field.property;
  }

  /** What the rules are given to judge. */
  get value(): Expression {
    return this.isWholeModel ? undefinedValue : this.bound;
  }

  /** A function of the model and the value, as `@ValidateIf` takes. */
  callCondition(code: Value): Expression {
    const helper = this.reading.carrier.fresh(code, `validates${capitalised(this.field.name)}`);
    const [object, value] = [new Probe(), new Probe()];
    trace(code, [object, value]);
    if (value.isChanged) changes("the value");
    if (value.escapes || value.reads.size > 0) this.requireKnownValue();
    return call(helper, ...trimmed([this.#self(object), value.isUsed ? this.value : undefinedValue]));
  }

  /** A function whose last argument is `ValidationArguments`. Only the members that it reads are built. */
  callWithArguments(
    code: Value,
    leading: readonly Argument[],
    constraints: Value,
    hint: string,
    value = this.value,
  ): Expression {
    const helper = this.reading.carrier.fresh(code, hint);
    const object = new Probe();
    const args = new Probe([...this.knownArguments(constraints).entries(), ["object", object]]);
    trace(code, [...leading.map(([known]) => known), args]);
    const given = (name: string, make: () => Expression): Expression | undefined =>
      args.mayRead(name) ? make() : undefined;
    const members = record({
      value: given("value", () => value),
      constraints: given("constraints", () => this.sharedConstraints(constraints)),
      targetName: given("targetName", () => constant(this.model.type.name)),
      object: given("object", () => this.#self(object)),
      property: given("property", () => constant(this.field.name)),
    });
    return call(helper, ...leading.map(([, expression]) => expression), ...(args.isUsed ? [members] : []));
  }

  /** `ValidationArguments`, as far as they are known before there is a body. */
  knownArguments(constraints: Value): ObjectValue {
    const { field, model } = this;
    return new ObjectValue(
      Object.entries({
        value: anyValue,
        constraints: frozen(constraints),
        targetName: model.type.name,
        object: anyValue,
        property: field.name,
      }),
    );
  }

  sharedConstraints(constraints: Value): Expression {
    return this.reading.carrier.shared(constraints, `${this.field.name} constraints`);
  }

  requireKnownValue(): void {
    refuse(doubtWithin(this.field, this.models));
  }

  #wholeSelf(): Expression {
    const defined = definedKeysOf(this.model);
    return defined ? call("withoutUnset", { kind: "self" }, constant(defined)) : { kind: "self" };
  }

  #self(object: Probe): Expression {
    if (!object.isUsed) return undefinedValue;
    const { fields, methods, order, pipe } = this.model;
    if (object.isChanged) changes("the model");
    const method = methods.find((name) => object.mayRead(name));
    if (method !== undefined) refuse(methodDoubt(this.model.named, method));
    for (const field of fields.values()) if (object.mayRead(field.name)) refuse(doubtWithin(field, this.models));

    const reads = [...object.reads];
    this.readsUndeclared ||= object.escapes || reads.some((name) => !fields.has(name));
    const self = object.escapes ? this.#wholeSelf() : ({ kind: "self", reads } as const);
    const mayMissStripped = object.escapes || reads.some((name) => !order.includes(name));
    return pipe.whitelist && !pipe.forbidNonWhitelisted && mayMissStripped
      ? call("whitelisted", self, constant(order))
      : self;
  }
}

function refuse(doubt: Doubt | undefined): void {
  if (doubt) undecided(spread(doubt));
}
