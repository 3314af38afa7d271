/** What `ToUniversalTime` gives of a date whose `Kind` is not known. It can only be put in order with another date. */
import { call } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { asDatum } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { isNamed } from "../core/types.js";
import { mayBeNull, refuseUse, type Special, type Value } from "../core/values.js";

interface UniversalTime extends Special {
  readonly ticks: Expression;
}

export function universalTime(date: Expression, frame: Frame): UniversalTime {
  return { kind: "special", typeName: "DateTime from ToUniversalTime", ticks: hold(frame, date, "date") };
}

export function isUniversalTime(value: Value): value is UniversalTime {
  return value.kind === "special" && "ticks" in value;
}

/** Negative, zero or positive, as `time` is before, at or after `other`. */
export function universalOrder(time: UniversalTime, other: Value): Expression {
  const moment = asDatum(other);
  if (!isNamed(moment.type, "DateTime") || mayBeNull(moment)) refuseUse(time, "in such a comparison");
  return call("compareUniversal", time.ticks, moment.code);
}
