/** Runs, at compile time, the constructors of an attribute that only hands its arguments on and sets properties. */
import type {
  Attribute,
  Constant,
  Constructor,
  ConstructorValue,
  Parameter,
  TypeDeclaration,
} from "../declarations.js";

type Arguments = Attribute["arguments"];

export interface Construction {
  /** What the framework's constructor is called with. */
  readonly arguments: Arguments;
  readonly properties: ReadonlyMap<string, Constant>;
}

/** `layers` run from the attribute's own class up to the framework's. Undefined if a constructor does more. */
export function construct(layers: readonly TypeDeclaration[], given: Arguments, depth = 0): Construction | undefined {
  const [declaration, ...bases] = layers;
  if (!declaration) return { arguments: given, properties: new Map() };
  if (declaration.constructors.length === 0) return construct(bases, []);
  const called = overloadFor(declaration.constructors, given);
  if (!called || called.doesMore || depth > declaration.constructors.length) return undefined;

  const values = new Map(
    called.parameters.map((parameter, index) => [parameter.name, argumentFor(parameter, index, given)]),
  );
  const evaluate = (value: ConstructorValue): Constant =>
    (value.kind === "parameter" ? values.get(value.name) : constantOf(value)) ?? {
      kind: "unknown",
      text: "an expression",
    };
  const passed = (called.chain?.arguments ?? []).map((argument) => ({ ...argument, value: evaluate(argument.value) }));
  const inner = called.chain?.to === "this" ? construct(layers, passed, depth + 1) : construct(bases, passed);
  const assigned = Array.from(called.assignments, ([name, value]) => [name, evaluate(value)] as const);
  return inner && { arguments: inner.arguments, properties: new Map([...inner.properties, ...assigned]) };
}

function constantOf(value: Exclude<ConstructorValue, { kind: "parameter" }>): Constant | undefined {
  return value.kind === "default" || value.kind === "new" || value.kind === "json" ? undefined : value;
}

function argumentFor(parameter: Parameter, index: number, given: Arguments): Constant | undefined {
  const positional = given[index]?.parameter === undefined ? given[index] : undefined;
  const value = (given.find((argument) => argument.parameter === parameter.name) ?? positional)?.value;
  if (parameter.isParams && value?.kind !== "array") {
    return { kind: "array", items: given.slice(index).map((argument) => argument.value) };
  }
  if (value?.kind === "number" && typeNameOf(parameter) === "Double") {
    return {
      ...value,
      type: "Double",
      text: String(value.type === "Single" ? Math.fround(Number(value.text)) : value.text),
    };
  }
  return value ?? (parameter.defaultValue && constantOf(parameter.defaultValue));
}

function typeNameOf({ type }: Parameter): string {
  return type.kind === "named" ? type.name.replace("System.", "") : "";
}

/** Of the constructors that take so many arguments, the one with most parameters of the arguments' own types. */
function overloadFor(constructors: readonly Constructor[], given: Arguments): Constructor | undefined {
  const takes = ({ parameters }: Constructor): boolean =>
    parameters.every(
      (parameter, index) => argumentFor(parameter, index, given) !== undefined || parameter.defaultValue,
    ) &&
    (parameters.length >= given.length || parameters.at(-1)?.isParams === true);
  const fit = ({ parameters }: Constructor): number =>
    parameters.reduce((sum, parameter, index) => sum + fitOf(given[index]?.value, typeNameOf(parameter)), 0);
  return constructors.filter(takes).toSorted((a, b) => fit(b) - fit(a))[0];
}

function fitOf(value: Constant | undefined, typeName: string): number {
  if (value?.kind !== "number") return value?.kind === typeName.toLowerCase() ? 1 : 0;
  const narrows = typeName === "Int32" && ["UInt32", "Int64", "UInt64", "Single", "Double"].includes(value.type);
  return narrows ? -Infinity : value.type === typeName ? 1 : typeName === "Int32" ? 0.5 : 0;
}
