/** class-transformer's part: from the JSON of a field to the value that its rules see. */
import { binary, call, constant, once, subject, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import type { Carrier } from "../carry/carrier.js";
import { anyValue, Probe, trace } from "../carry/probe.js";
import { changes, notCarried, settled, Unknown } from "../evaluate/values.js";
import { conditional, lambda, local, record, report } from "../expressions.js";
import { plainToClass } from "../libraries/class-transformer.js";
import type { OfKind } from "../metadata/registration.js";
import type { Pipe } from "../pipes/options.js";
import { capitalised } from "../words.js";
import { blankClassOf, converterOf } from "./converters.js";
import { type Doubt, doubtAbout } from "./doubt.js";
import type { FieldPlan, Plans } from "./plan.js";

export interface FieldBinding {
  readonly converter: Expression | undefined;
  /** What rules see when a body leaves the field out. */
  readonly missing: Expression;
  readonly doubt: Doubt | undefined;
}

export function unbound(doubt: Doubt): FieldBinding {
  return { converter: undefined, missing: undefinedValue, doubt };
}

function bound(converter: Expression | undefined, missing: Expression): FieldBinding {
  return { converter, missing, doubt: undefined };
}

export function bindField(field: FieldPlan, pipe: Pipe, plans: Plans, carrier: Carrier): FieldBinding {
  if (field.doubt) return unbound(field.doubt);
  const initial = settled(() => initialOf(field, plans, carrier));
  if (initial instanceof Unknown) return unbound({ why: initial.why, cause: `the initial value of ${field.name}` });
  if (field.exposure === "excluded") return bound(lambda([], initial), initial);

  const { exposeDefaultValues, exposeUnsetFields } = pipe.transformOptions;
  const whenUnset = exposeUnsetFields === false ? initial : undefinedValue;
  const converter = withTransforms(converterOf(field, plans), field, whenUnset, carrier);
  if (converter && "why" in converter) return unbound(converter);

  const isReadWhenMissing = field.exposure === "exposed" && !exposeDefaultValues;
  if (isReadWhenMissing && converter && field.transforms.length > 0)
    return bound(converter, call(converter, undefinedValue));
  if (isReadWhenMissing && exposeUnsetFields !== false) return bound(converter, undefinedValue);
  if (field.otherName === undefined) return bound(converter, initial);
  const other = call("own", subject, constant(field.otherName));
  const converted = converter ? call(converter, other, report) : other;
  return bound(converter, conditional(binary(other, "===", undefinedValue), initial, converted));
}

/** `address = new Address()` is what an empty object is cast to, unless the cast fills in exposed fields. */
function initialOf(field: FieldPlan, plans: Plans, carrier: Carrier): Expression {
  const { initial, name } = field;
  const type = blankClassOf(field);
  const held = type && plans.get(type);
  const isPlain = held && [...held.fields.values()].every(({ exposure }) => exposure !== "exposed");
  const converter = isPlain && converterOf(field, plans);
  return converter ? call(once(`convert ${name}`, converter), record({}), report) : carrier.computed(initial, name);
}

function withTransforms(
  cast: Expression | undefined,
  field: FieldPlan,
  whenUnset: Expression,
  carrier: Carrier,
): Expression | Doubt | undefined {
  if (!cast || field.transforms.length === 0) return cast;
  let value = call(cast.kind === "call" ? once(`cast ${field.name}`, cast) : cast, local("sent"), report);
  for (const transform of field.transforms) {
    const next = settled(() => transformed(value, transform, field.name, carrier));
    if (next instanceof Unknown) return doubtAbout(transform, next);
    value = next;
  }
  return lambda(["sent"], whenUnset.kind === "undefined" ? value : call("unlessUndefined", value, whenUnset));
}

function transformed(value: Expression, transform: OfKind<"transform">, key: string, carrier: Carrier): Expression {
  carrier.requireDecoratorAllowed(transform.written);
  const helper = carrier.fresh(transform.code, `transform${capitalised(key)}`);
  const obj = new Probe();
  const parameters = new Probe(Object.entries({ value: anyValue, key, obj }));
  trace(transform.code, [parameters]);
  if (obj.isChanged) changes("the body");
  if (parameters.reads.has("options")) notCarried("the options of the transformer");
  const others = Object.entries({ key: constant(key), obj: subject, type: constant(plainToClass) });
  return call(helper, record({ value, ...Object.fromEntries(others.filter(([name]) => parameters.mayRead(name))) }));
}
