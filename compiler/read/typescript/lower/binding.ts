/** class-transformer's part: from the JSON of a field to the value that its rules see. */
import { serverOnly } from "../../../diagnostics/index.js";
import { builtin, call, constant, once, subject, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { anyValue, Probe, trace } from "../carry/probe.js";
import { ClassValue, settled, Unknown, undecided } from "../evaluate/values.js";
import { lambda, list, local, record } from "../expressions.js";
import { plainToClass } from "../libraries/class-transformer.js";
import { type OfKind, ofKind } from "../metadata/registration.js";
import type { Reading } from "../reading.js";
import { capitalised } from "../words.js";
import { type Cast, isSubTypes, type SingleCast } from "./casts.js";
import { type Doubt, doubtAbout } from "./doubt.js";
import type { FieldPlan, ModelPlan } from "./plan.js";

export interface FieldBinding {
  readonly converter: Expression | undefined;
  /** What rules see when a body leaves the field out. */
  readonly missing: Expression;
  readonly doubt: Doubt | undefined;
}

const sent = local("sent");
const report: Expression = { kind: "report" };

export function unbound(doubt: Doubt): FieldBinding {
  return { converter: undefined, missing: undefinedValue, doubt };
}

/** Whether the class of the field's value is settled only at run time. */
export function hasDynamicClass({ cast, transforms, initial }: FieldPlan): boolean {
  return (
    isSubTypes(cast) ||
    transforms.length > 0 ||
    (typeof initial === "object" && initial !== null && !isEmptyList(initial))
  );
}

function isEmptyList(value: unknown): boolean {
  return Array.isArray(value) && value.length === 0;
}

/** Whether code other than a nested model's rules looks inside the value, and so sees what is dropped from it. */
export function isInspected({ transforms, validations }: FieldPlan): boolean {
  const looksInside = ({ validator }: OfKind<"validator">): boolean =>
    validator.kind === "custom" ||
    (validator.kind === "standard" && ["isNotEmptyObject", "arrayUnique"].includes(validator.key));
  return transforms.length > 0 || ofKind(validations, "validator").some(looksInside);
}

export function bindField(field: FieldPlan, model: ModelPlan, reading: Reading): FieldBinding {
  if (field.doubt) return unbound(field.doubt);
  const initial = settled(() => reading.carrier.computed(field.initial, field.name));
  if (initial instanceof Unknown) return unbound({ why: initial.why, cause: `the initial value of ${field.name}` });
  if (field.exposure === "excluded") return { converter: lambda([], initial), missing: initial, doubt: undefined };

  const cast = castConverter(field, reading);
  let value = cast ? call(cast.kind === "call" ? once(`cast ${field.name}`, cast) : cast, sent, report) : sent;
  for (const transform of field.transforms) {
    const next = settled(() => transformed(value, transform, field, reading));

    if (next instanceof Unknown) return unbound(doubtAbout(transform, next));
    value = next;
  }

  const { exposeDefaultValues, exposeUnsetFields } = model.pipe.transformOptions;
  const keepsInitial = exposeUnsetFields === false && initial.kind !== "undefined";
  const isTransformed = field.transforms.length > 0;
  const converter = isTransformed
    ? lambda(["sent"], keepsInitial ? call("unlessUndefined", value, initial) : value)
    : cast;
  const isReadWhenMissing = field.exposure === "exposed" && !exposeDefaultValues;
  const whenRead =
    isTransformed && converter ? call(converter, undefinedValue) : keepsInitial ? initial : undefinedValue;
  return { converter, missing: isReadWhenMissing ? whenRead : initial, doubt: undefined };
}

function transformed(
  value: Expression,
  { code, written }: OfKind<"transform">,
  field: FieldPlan,
  { carrier }: Reading,
): Expression {
  carrier.requireAllowed(written.name);
  const helper = carrier.fresh(code, `transform${capitalised(field.name)}`);
  const json = new Probe();
  const parameters = new Probe([
    ["value", anyValue],
    ["key", field.name],
    ["obj", json],
  ]);
  trace(code, [parameters]);
  if (json.isChanged) undecided(serverOnly("changing-state", { name: "the body" }));
  if (parameters.reads.has("options")) undecided(serverOnly("not-carried", { what: "the options of the transformer" }));
  const given = (name: string, expression: Expression): Expression | undefined =>
    parameters.mayRead(name) ? expression : undefined;
  return call(
    helper,
    record({
      value,
      key: given("key", constant(field.name)),
      obj: given("obj", subject),
      type: given("type", constant(plainToClass)),
    }),
  );
}

function castConverter(field: FieldPlan, reading: Reading): Expression | undefined {
  const isEntered = ofKind(field.validations, "nested").length > 0;
  if (field.cast === "Object" && !isEntered && !isInspected(field)) return undefined;
  return converterOf(field.cast, isEntered && hasDynamicClass(field), reading);
}

function converterOf(cast: Cast, marksClass: boolean, reading: Reading): Expression {
  const single = (each: SingleCast): Expression => {
    if (!(each instanceof ClassValue)) return builtin(each === "Object" ? "plainCopy" : `castTo${each}`);
    const model = reading.registry.model(each).id;
    const binder: Expression = { kind: "binder", model };
    return call("castToClass", marksClass ? call("withClass", binder, { kind: "checker", model }) : binder);
  };
  if (!isSubTypes(cast)) return single(cast);
  const subTypes = cast.subTypes.map(({ name, cast: each }) => list([constant(name), single(each)]));
  return call(
    "castToSubType",
    constant(cast.property),
    constant(cast.keepsProperty),
    list(subTypes),
    single(cast.otherwise),
  );
}
