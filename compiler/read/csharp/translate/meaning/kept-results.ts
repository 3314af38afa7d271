/** A `List<ValidationResult>` that a rule looks into, and does not return. The browser holds their messages. */
import type { Expression } from "../../../../model/index.js";
import { declare, emit, type Frame, freshName, noteCollection, stepsOf } from "../core/frame.js";
import { method } from "../core/logic.js";
import { listType, type Type } from "../core/types.js";
import { certain, type Datum, nullValue, type Value } from "../core/values.js";

/** The alternative under which a rule's lists of results are such lists. */
export const keepingResults = "the results are kept";

const keptResult: Type = { kind: "message", nullable: false };

export function keptResults(frame: Frame): Datum {
  const list = declare(frame, "messages", { kind: "list", items: [] });
  if (list.kind === "local") noteCollection(frame, list.name);
  return certain({ ...listType(keptResult), className: "List", isOwn: true }, list);
}

export function isKeptResults(value: Value): value is Datum {
  return value.kind === "datum" && value.type.kind === "list" && value.type.item.kind === "message";
}

export function keep(list: Datum, message: Expression, frame: Frame): void {
  emit(frame, [{ kind: "run", effect: method(list.code, "push", message) }]);
}

/** `AddRange`. */
export function keepAll(list: Datum, others: Datum, frame: Frame): Value {
  const item = freshName(frame, "message");
  const steps = stepsOf(frame, (inner) => keep(list, { kind: "local", name: item }, inner));
  emit(frame, [{ kind: "loop", item, items: method(others.code, "slice"), steps }]);
  return nullValue;
}
