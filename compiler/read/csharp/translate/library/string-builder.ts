/** A `StringBuilder` is a variable that holds its text. */
import { constant, member } from "../../../../model/build.js";
import { declare, emit, type Frame } from "../core/frame.js";
import { certain, countValue, type Special } from "../core/values.js";
import { concatenated, textOf } from "../meaning/text.js";
import { computed, type Row } from "./rows.js";

function builder(frame: Frame): Special {
  const text = declare(frame, "built", constant(""), true);
  const self: Special = {
    kind: "special",
    typeName: "StringBuilder",
    get: (name) => (name === "Length" ? countValue(member(text, "length")) : undefined),
    call(name, [value, other], inner) {
      if (name === "ToString" && !value) return certain("string", text);
      if (name !== "Append" || !value || other) return undefined;
      emit(inner, [{ kind: "assign", target: text, value: concatenated([text, textOf(value, inner)]).code }]);
      return self;
    },
  };
  return self;
}

/** The argument is only a capacity. */
export const stringBuilder: Row[] = computed({ "static StringBuilder.new([int])": builder });
