/**
 * What a field's declared type means. The server uses the body as it was sent, so nothing is converted: a value of
 * another type is refused. Null and absence are left to `@Required`.
 */
import { builtin, call, constant } from "../../../model/build.js";
import type { Expression, ValueType } from "../../../model/index.js";
import type { PlainField } from "../../dotnet/namesakes.js";
import type { ClassValue } from "../evaluate/values.js";
import type { Reading } from "../reading.js";
import { type DeclaredType, isNothing, optionsOf } from "../types/declared-type.js";

export interface Shape {
  readonly type: ValueType;
  readonly kind: PlainField["kind"];
  readonly converter: Expression;
  /** For a model, or a collection that holds one. */
  readonly inner?: { readonly type: ClassValue; readonly checker: Expression };
}

export function shapeOf(declared: DeclaredType, reading: Reading): Shape {
  const all = optionsOf(declared);
  const present = all.filter((option) => !isNothing(option));
  const choices = present.flatMap((option) => (option.kind === "literal" ? [option.value] : []));
  const [only] = present;
  const nullable = all.some(({ kind }) => kind === "null");
  if (choices.length > 0 && choices.length === present.length) {
    return amongChoices({ kind: "choice", choices, nullable }, choices);
  }
  return (present.length === 1 && only && presentShape(only, nullable, reading)) || anything;
}

const anything: Shape = { type: { kind: "any", nullable: true }, kind: "other", converter: builtin("asIs") };

function presentShape(declared: DeclaredType, nullable: boolean, reading: Reading): Shape | undefined {
  switch (declared.kind) {
    case "string":
      return { type: { kind: "text", nullable }, kind: "text", converter: builtin("text") };
    case "number":
      return { type: { kind: "number", integer: false, nullable }, kind: "number", converter: builtin("plainNumber") };
    case "boolean":
      return { type: { kind: "boolean", nullable }, kind: "boolean", converter: call("orNull", builtin("bool")) };
    case "date": {
      const type = { kind: "text", format: "dateTime", isInstant: true, nullable } as const;
      return { type, kind: "other", converter: call("orNull", builtin("dateTimeOffset")) };
    }
    case "enum": {
      const type = { kind: "enum", id: reading.registry.enum(declared).id, nullable } as const;
      return amongChoices(
        type,
        declared.members.map(([, value]) => value),
      );
    }
    case "class": {
      const { id } = reading.registry.model(declared.type);
      const inner = { type: declared.type, checker: { kind: "checker", model: id } } as const;
      return {
        type: { kind: "model", id, nullable },
        kind: "other",
        converter: call("objectOf", { kind: "binder", model: id }),
        inner,
      };
    }
    case "list":
    case "record":
      return collectionOf(declared.kind, shapeOf(declared.item, reading), nullable);
    default:
      return undefined;
  }
}

function amongChoices(type: ValueType, choices: readonly (string | number | boolean)[]): Shape {
  const isAll = (name: string): boolean => choices.every((choice) => typeof choice === name);
  const kind = isAll("string") ? "text" : isAll("number") ? "number" : isAll("boolean") ? "boolean" : "other";
  return { type, kind, converter: call("oneOf", constant(choices)) };
}

/** No annotation can reach an item, so one that is not declared nullable must be there. */
function collectionOf(kind: "list" | "record", item: Shape, nullable: boolean): Shape {
  const isList = kind === "list";
  const itemConverter = item.type.nullable ? item.converter : call("notNull", item.converter);
  return {
    type: isList ? { kind, item: item.type, nullable } : { kind: "dictionary", value: item.type, nullable },
    kind: isList ? kind : "dictionary",
    converter: call(isList ? "listOf" : "dictionaryOf", itemConverter),
    inner: item.inner && { ...item.inner, checker: call(isList ? "eachItem" : "eachValue", item.inner.checker) },
  };
}
