/** A field's cast, as a runtime `Converter`. */
import { builtin, call, constant } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { ClassValue, Instance, isPrimitive } from "../evaluate/values.js";
import { list } from "../expressions.js";
import { ofKind } from "../metadata/registration.js";
import { isSubTypes, type SingleCast } from "./casts.js";
import { definedKeysOf, type FieldPlan, type ModelPlan, type Plans } from "./plan.js";

/** The class of a field that starts as `new Address()`, and is cast to that too. */
export function blankClassOf({ cast, initial }: FieldPlan): ClassValue | undefined {
  return initial instanceof Instance && initial.blankOf === cast ? initial.blankOf : undefined;
}

/** Whether the class of the field's value is settled only at run time. Any other initial object has none. */
export function hasDynamicClass(field: FieldPlan): boolean {
  const { cast, transforms, initial } = field;
  const startsWithObject = Array.isArray(initial) ? initial.length > 0 : !isPrimitive(initial) && !blankClassOf(field);
  return isSubTypes(cast) || transforms.length > 0 || startsWithObject;
}

export function isEntered({ validations }: FieldPlan): boolean {
  return ofKind(validations, "nested").length > 0;
}

/** Undefined where the JSON itself will do. */
export function converterOf(field: FieldPlan, plans: Plans): Expression | undefined {
  const { cast } = field;
  const single = (each: SingleCast): Expression => {
    if (!(each instanceof ClassValue)) return builtin(each === "Object" ? "plainCopy" : `castTo${each}`);
    // Every class that a cast names was given a pipe, and so a plan.
    return call("castToClass", binderOf(plans.get(each) as ModelPlan, field));
  };
  if (!isSubTypes(cast)) {
    return cast === "Object" && !isEntered(field) && !field.isInspected ? undefined : single(cast);
  }
  const { property, keepsProperty, subTypes, otherwise } = cast;
  const choices = list(subTypes.map((each) => list([constant(each.name), single(each.cast)])));
  return call("castToSubType", constant(property), constant(keepsProperty), choices, single(otherwise));
}

function binderOf(held: ModelPlan, field: FieldPlan): Expression {
  const model = held.named.id;
  const defined = field.isInspected && definedKeysOf(held);
  const binder = defined
    ? call("asInstance", { kind: "binder", model }, constant(defined))
    : ({ kind: "binder", model } as const);
  return isEntered(field) && hasDynamicClass(field) ? call("withClass", binder, { kind: "checker", model }) : binder;
}
