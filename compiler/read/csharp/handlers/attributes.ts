/** Makes an attribute of the project's, to see what its constructors tell the framework. */
import type { Attribute, Constant, ConstructedAttribute } from "../../dotnet/declarations.js";
import type { Activation } from "../interpret/activation.js";
import { construct } from "../interpret/creation.js";
import { Interpreter } from "../interpret/index.js";
import { readMember, valueOfConstant } from "../interpret/members.js";
import {
  type AbstractValue,
  type CallArgument,
  constantIn,
  HeapObject,
  nameOfValue,
  spread,
  unknownValue,
} from "../interpret/values.js";
import type { Scope, SourceType } from "../symbols/symbols.js";

interface AttributeInstance {
  readonly made: HeapObject;
  /** What its constructors pass to the framework's base class. */
  readonly passed: readonly CallArgument[];
  readonly activation: Activation;
}

export function instanceOfAttribute(attribute: Attribute, scope: Scope): AttributeInstance {
  const activation = new Interpreter({ external: () => undefined }).activationIn(scope);
  const valueIn = (constant: Constant): AbstractValue =>
    constant.kind === "unknown" ? unknownValue(constant.text) : valueOfConstant(constant);
  const given = attribute.arguments.map(({ parameter, value }) => ({ name: parameter, value: valueIn(value) }));
  const made = new HeapObject({ name: "an attribute", type: attribute.type, creation: given });
  const passed = construct(made, given, activation);
  for (const [property, value] of attribute.properties) made.members.set(property, valueIn(value));
  return { made, passed, activation };
}

export function constructAttribute(
  attribute: Attribute,
  { parts: [part] }: SourceType,
): ConstructedAttribute | undefined {
  if (!part) return undefined;
  const { made, passed, activation } = instanceOfAttribute(attribute, part.scope);
  const constantsOf = (value: AbstractValue): Constant[] =>
    spread(value).map((item) => constantIn(item) ?? { kind: "unknown", text: nameOfValue(item) });
  return {
    baseArguments: passed.flatMap(({ value }) => constantsOf(value)),
    property: (property) => constantsOf(readMember(made, property, activation)),
  };
}
