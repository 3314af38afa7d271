import type { Constructor, ConstructorValue, Initializer, Parameter } from "../../dotnet/declarations.js";
import { type Effects, effectsOf, type Store } from "../il/effects.js";
import { unknown, type Value } from "../il/values.js";
import type { Row } from "../metadata/metadata.js";
import { isPublic } from "../metadata/schema.js";
import { type ClrType, typeNameOf } from "../metadata/types.js";
import { readDeclared } from "./attributes.js";
import { initializerOf } from "./initializers.js";
import { readParameters } from "./parameters.js";
import type { Site } from "./site.js";

export interface Construction {
  readonly constructors: readonly Constructor[];
  /** What each member starts as, by its name. */
  readonly initializers: ReadonlyMap<string, Initializer>;
}

/** `propertyOf` names the automatic property behind each field that a compiler has made up. */
export function readConstructors(
  site: Site,
  methods: readonly Row<"MethodDef">[],
  propertyOf: ReadonlyMap<string, string>,
): Construction {
  const ownName = typeNameOf(site.metadata, site.type).name;
  const nameOf = ({ name }: Store): string => propertyOf.get(name) ?? name;
  const all = methods.map((method) => {
    const effects = effectsOf(site.metadata, method) ?? { stores: [], doesMore: true };
    const to = effects.chain?.callee.owner.name === ownName ? ("this" as const) : ("base" as const);
    return { method, effects, to };
  });

  const constructors = all.map(({ method, effects, to }): Constructor => {
    const { attributes, source } = readDeclared(site, method);
    const parameters = readParameters(site, method);
    const stores = effects.stores.filter((store) => !effects.chain || !isInitializer(store));
    return {
      attributes,
      source,
      isPublic: isPublic(method),
      parameters,
      ...chainOf(site, effects, to, parameters),
      assignments: new Map(
        stores.map((store) => [nameOf(store), passedValue(site, store.value, store.type, parameters)]),
      ),
      doesMore: effects.doesMore,
    };
  });

  // Each constructor that calls the base repeats the initialisers, so any one of them will do.
  const stores = all.find(({ effects, to }) => effects.chain && to === "base")?.effects.stores ?? [];
  const written = stores
    .filter(isInitializer)
    .map((store) => [nameOf(store), initializerOf(site, store.value, store.type)] as const);
  return { constructors, initializers: new Map(written) };
}

/** What a primary constructor takes from its parameters is stored just as early, but is an assignment. */
function isInitializer({ isBeforeChain, value }: Store): boolean {
  return isBeforeChain && unwrapped(value).kind !== "parameter";
}

function unwrapped(value: Value): Value {
  return value.kind === "wrapped" ? value.value : value;
}

function passedValue(site: Site, value: Value, type: ClrType, parameters: readonly Parameter[]): ConstructorValue {
  const source = unwrapped(value);
  const parameter = source.kind === "parameter" ? parameters[source.index] : undefined;
  return parameter ? { kind: "parameter", name: parameter.name } : initializerOf(site, value, type);
}

function chainOf(
  site: Site,
  { chain }: Effects,
  to: "base" | "this",
  parameters: readonly Parameter[],
): Pick<Constructor, "chain"> {
  if (!chain || (to === "base" && chain.values.length === 0)) return {};
  const values = chain.callee.parameters.map((type, index) =>
    passedValue(site, chain.values[index] ?? unknown, type, parameters),
  );
  return { chain: { to, arguments: values.map((value) => ({ value })) } };
}
