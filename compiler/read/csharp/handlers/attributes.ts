/** Makes an attribute of the project's, to see what its constructors tell the framework. */
import type { Attribute, Constant, ConstructedAttribute } from "../../dotnet/declarations.js";
import { construct } from "../interpret/creation.js";
import { Interpreter } from "../interpret/index.js";
import { readMember, valueOfConstant } from "../interpret/members.js";
import { type AbstractValue, constantIn, HeapObject, nameOfValue, spread, unknownValue } from "../interpret/values.js";
import type { SourceType } from "../symbols/symbols.js";

export function constructAttribute(
  attribute: Attribute,
  { name, parts: [part] }: SourceType,
): ConstructedAttribute | undefined {
  if (!part) return undefined;
  const activation = new Interpreter({ external: () => undefined }).activationIn(part.scope);
  const valueIn = (constant: Constant): AbstractValue =>
    constant.kind === "unknown" ? unknownValue(constant.text) : valueOfConstant(constant);
  const given = attribute.arguments.map(({ parameter, value }) => ({ name: parameter, value: valueIn(value) }));
  const made = new HeapObject({ name, type: attribute.type, creation: given });
  const passed = construct(made, given, activation);
  for (const [property, value] of attribute.properties) made.members.set(property, valueIn(value));
  const constantsOf = (value: AbstractValue): Constant[] =>
    spread(value).map((item) => constantIn(item) ?? { kind: "unknown", text: nameOfValue(item) });
  return {
    baseArguments: passed.flatMap(({ value }) => constantsOf(value)),
    property: (property) => constantsOf(readMember(made, property, activation)),
  };
}
