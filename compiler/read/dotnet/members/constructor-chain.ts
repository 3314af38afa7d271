/** Follows a constructor through those that it calls, to tell what they leave in a member. */
import type {
  Constructor,
  ConstructorArgument,
  ConstructorValue,
  Initializer,
  Parameter,
  Property,
  TypeDeclaration,
} from "../declarations.js";

/** One constructor at work. Values that are parameters are those of the outermost one. */
export interface Step {
  /** Its class, counted from the most derived. */
  readonly layer: number;
  readonly assignments: ReadonlyMap<string, ConstructorValue>;
  readonly writes: readonly string[] | "anything";
}

export const fromConstructor: Initializer = { kind: "unknown", text: "what a constructor gives it" };

/** The constructors that run when `called` does, or else the implicit one. The one that has the last word comes first. */
export function chainFrom(called: Constructor | undefined, layers: readonly TypeDeclaration[]): Step[] {
  const steps: Step[] = [];
  const met = new Set<Constructor>();
  let given = (called?.parameters ?? []).map(
    ({ name }): ConstructorArgument => ({ value: { kind: "parameter", name } }),
  );
  let candidates = called ? [called] : [];
  for (let layer = 0; layer < layers.length; ) {
    const [next, another] = candidates;
    if (another || (next && met.has(next))) return [...steps, ...unknownFrom(layer, layers)];
    const evaluate = evaluatorIn(next, given, next === called);
    if (next) {
      met.add(next);
      const assignments = new Map(Array.from(next.assignments, ([name, value]) => [name, evaluate(value)]));
      steps.push({ layer, assignments, writes: writesOf(next) });
    }
    given = (next?.chain?.arguments ?? []).map((argument) => ({ ...argument, value: evaluate(argument.value) }));
    if (next?.chain?.to !== "this") layer++;
    candidates = overloadsFor(given, layers[layer]?.constructors.filter((other) => other !== next) ?? []);
  }
  return steps;
}

function writesOf({ writes, doesMore }: Constructor): Step["writes"] {
  return writes ?? (doesMore ? "anything" : []);
}

/** Where overloads differ only in their types, any constructor that is left may run. */
function unknownFrom(first: number, layers: readonly TypeDeclaration[]): Step[] {
  return layers.slice(first).flatMap(({ constructors }, offset) =>
    constructors.map((each) => ({
      layer: first + offset,
      assignments: new Map(Array.from(each.assignments.keys(), (name) => [name, fromConstructor])),
      writes: writesOf(each),
    })),
  );
}

function overloadsFor({ length }: readonly ConstructorArgument[], constructors: readonly Constructor[]): Constructor[] {
  const takes = ({ parameters }: Constructor): boolean =>
    (parameters.length >= length || parameters.some(({ isParams }) => isParams)) &&
    parameters.slice(length).every(({ defaultValue, isParams }) => defaultValue || isParams);
  const parameterless = constructors.find(({ parameters }) => parameters.length === 0);
  return length === 0 && parameterless ? [parameterless] : constructors.filter(takes);
}

/** Puts the arguments that a constructor is given in place of its parameters. */
function evaluatorIn(
  owner: Constructor | undefined,
  given: readonly ConstructorArgument[],
  isOutermost: boolean,
): (value: ConstructorValue) => ConstructorValue {
  const argumentFor = ({ name, defaultValue, isParams }: Parameter, index: number): ConstructorValue => {
    const argument = given.find(({ parameter }, position) => (parameter ? parameter === name : position === index));
    const value = argument?.value ?? defaultValue;
    // What `default` and `new()` mean depends on a type, and the member's may not be the parameter's.
    return !value || isParams || value.kind === "default" || value.kind === "new" ? fromConstructor : value;
  };
  const values = new Map(owner?.parameters.map((parameter, index) => [parameter.name, argumentFor(parameter, index)]));
  return (value) => {
    if (value.kind !== "parameter") return value;
    // Only the parameters that the binder passes are guarded and changed on the client.
    if (!isOutermost && (owner?.storing?.has(value.name) || owner?.unknownGuards?.has(value.name)))
      return fromConstructor;
    return (owner && !includes(writesOf(owner), value.name) && values.get(value.name)) || fromConstructor;
  };
}

function includes(writes: Step["writes"], name: string): boolean {
  return writes === "anything" || writes.includes(name);
}

/** Whether code that changes what has this name changes a member. */
export function isNameOf({ name, storage }: Property, written: string): boolean {
  return written === name || written === storage;
}

/** What the constructors leave in a member, unless they let it be. `layer` is the class that declares it. */
export function valueAfter(
  steps: readonly Step[],
  property: Property,
  layer: number,
  siblings: readonly Property[],
): ConstructorValue | undefined {
  const isOwn = (name: string): boolean => isNameOf(property, name);
  const reaches = (name: string): boolean =>
    siblings.some((other) => other.name === name && other !== property && changes(other, property));
  for (const { layer: runsIn, assignments, writes } of steps) {
    if (writes === "anything") return fromConstructor;
    if (runsIn > layer) continue;
    if (writes.some(isOwn) || [...writes, ...assignments.keys()].some(reaches)) return fromConstructor;
    const [assigned, again] = [...assignments].filter(([name]) => isOwn(name));
    if (assigned) return again ? fromConstructor : assigned[1];
  }
  return undefined;
}

/** Whether setting one member may change another. */
export function changes({ writes, storage }: Property, other: Property): boolean {
  return writes?.some((name) => isNameOf(other, name)) ?? (storage !== undefined && storage === other.storage);
}
