/** Encodings, Base64, and the bits of numbers. */
import { binary, call, constant, member } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { byteArray } from "../../../dotnet/types/scalars.js";
import { asDatum, codeOf, dereferenced } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { isNamed, scalarType, type Type } from "../core/types.js";
import { certain, countValue, refuseUse, type Special, type Value } from "../core/values.js";
import { arrayValue } from "../meaning/sequences.js";
import { tryParsed } from "./parsing.js";
import { computed, type Row } from "./rows.js";

const bytesType: Type = { kind: "scalar", scalar: byteArray, nullable: true };

function textIn([text, ...more]: readonly Value[]): Expression | undefined {
  const isText = text !== undefined && more.length === 0 && isNamed(asDatum(text).type, "string");
  return isText ? dereferenced(asDatum(text)).code : undefined;
}

const utf8: Special = {
  kind: "special",
  typeName: "Encoding",
  call(name, values) {
    const text = textIn(values);
    if (text && name === "GetBytes") return certain(bytesType, call("utf8Bytes", text));
    return text && name === "GetByteCount" ? countValue(member(call("utf8Bytes", text), "length")) : undefined;
  },
};

/** One that has the same number of bytes for each UTF-16 unit, those that it must replace included. */
function fixedWidth(width: number): Special {
  return {
    kind: "special",
    typeName: "Encoding",
    call(name, values) {
      const text = name === "GetByteCount" ? textIn(values) : undefined;
      if (!text) return undefined;
      const length = member(text, "length");
      return countValue(width === 1 ? length : binary(length, "*", constant(width)));
    },
  };
}

interface Buffer extends Special {
  readonly size: Expression;
}

/** `new byte[size]`, which can only be written into by `TryFromBase64String`, and never read. */
export function byteBuffer(size: Value, frame: Frame): Buffer {
  const { type, code } = asDatum(size);
  if (!isNamed(type, "int") || frame.isSetup) refuse("an array without items");
  const checked = call("checkedWithin", code, constant(0), constant(2 ** 31 - 1));
  return { kind: "special", typeName: "Span<byte>", size: hold(frame, checked, "size") };
}

function asBuffer(value: Value): Buffer {
  return value.kind === "special" && "size" in value ? (value as Buffer) : refuseUse(value, "as a buffer");
}

export const bytes: Row[] = computed({
  "static Encoding.UTF8": () => utf8,
  "static Encoding.Default": ({ run }) => (run.site.server.isFramework ? refuse("the code page of the server") : utf8),
  "static Encoding.ASCII": () => fixedWidth(1),
  "static Encoding.Unicode": () => fixedWidth(2),
  "static Convert.FromBase64String(string)": (_, text) => certain(bytesType, call("fromBase64", codeOf(text))),
  "static Span.new(T)": (_, buffer) => asBuffer(buffer),
  "static Convert.TryFromBase64String(string, T, out)": (frame, text, buffer, out) =>
    tryParsed(call("base64Length", codeOf(text), asBuffer(buffer).size), scalarType("int"), out, frame),
  "static decimal.GetBits(decimal)": (_, value) => arrayValue(scalarType("int"), call("bitsOfDecimal", codeOf(value))),
  "static BitConverter.GetBytes(T)": (_, value) =>
    isNamed(asDatum(value).type, "int")
      ? arrayValue(scalarType("byte"), call("bytesOfInteger", codeOf(value)))
      : refuse("BitConverter.GetBytes of other than an int"),
});
