/** System.Text.Json, as far as it tells whether a text is JSON, and of what kind. */
import { binary, call, constant } from "../../../../model/build.js";
import { namedType } from "../../symbols/types.js";
import { codeOf, joined } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { refuse } from "../core/refusal.js";
import { nameOf } from "../core/types.js";
import { datum, nullValue, type Special, type Value } from "../core/values.js";
import { otherName, typeFrom } from "../meaning/declared-types.js";
import { computed, type Row, typeIn } from "./rows.js";

function rootOf(text: Value, frame: Frame): Special {
  if (frame.isSetup) refuse("JSON that is parsed once for all requests");
  const kind = hold(frame, call("jsonKindOf", codeOf(text)), "kind");
  const type = typeFrom(namedType("System.Text.Json.JsonValueKind"), frame);
  return {
    kind: "special",
    typeName: "JsonElement",
    get: (name) => (name === "ValueKind" ? datum(type, kind) : undefined),
  };
}

function documentOf(frame: Frame, text: Value): Special {
  const root = rootOf(text, frame);
  return {
    kind: "special",
    typeName: "JsonDocument",
    get: (name) => (name === "RootElement" ? root : undefined),
    call: (name) => (name === "Dispose" ? nullValue : undefined),
  };
}

/** The JSON `null` is read as null. */
function nullableRoot(typeName: string, text: Value, frame: Frame): Value {
  const kind = codeOf(rootOf(text, frame).get?.("ValueKind", frame) ?? nullValue);
  return joined(binary(kind, "===", constant(nullKind)), nullValue, { kind: "special", typeName });
}

const nullKind = 7;

export const json: Row[] = computed({
  "static JsonDocument.Parse(string)": documentOf,
  "static JsonNode.Parse(string)": (frame, text) => nullableRoot("JsonNode", text, frame),
  "static JsonSerializer.Deserialize<T>(string)": (frame, given, text) => {
    const type = typeIn(given);
    if (otherName(type) === "JsonElement") return rootOf(text, frame);
    return otherName(type) === "Object"
      ? nullableRoot("JsonElement", text, frame)
      : refuse(`reading a ${nameOf(type)} from JSON`);
  },
});
