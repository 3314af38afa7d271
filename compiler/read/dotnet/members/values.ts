/** What a member holds before it is set, and whether anything but the request sets it. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { Context } from "../context.js";
import type { Constructor, Initializer, Parameter, Property } from "../declarations.js";
import { findAttribute } from "../names.js";
import { shortName } from "../types/lineage.js";
import { passesOn } from "./construction.js";
import type { Contract } from "./member.js";
import type { Owner } from "./owner.js";

const fromConstructor: Initializer = { kind: "unknown", text: "what a constructor gives it" };

/** `parameter` is the one that the binder passes the member's value to. */
export function initialOf(
  property: Property,
  parameter: Parameter | undefined,
  owner: Owner,
  { server }: Context,
): Initializer {
  if (property.constant) return property.constant;
  // Newtonsoft passes the default of the type, and not that of the parameter.
  if (parameter) return (server.binder !== "newtonsoft" && parameter.defaultValue) || { kind: "default" };
  const { declaration, called } = owner;
  // A struct that is made without a constructor runs no initialisers.
  if (!called && declaration.kind === "struct") return { kind: "default" };
  if (!called && declaration.constructors.length > 0) return fromConstructor;

  const { certain, possible } = constructorsRun(owner);
  const mayAssign = ({ doesMore, assignments }: Constructor): boolean => doesMore || assignments.has(property.name);
  if (possible.some(mayAssign) || certain.some(({ doesMore }) => doesMore)) return fromConstructor;
  const assigned = certain
    .map(({ assignments }) => assignments.get(property.name))
    .find((value) => value !== undefined);
  if (assigned?.kind === "parameter") return fromConstructor;
  // The members that a base record declares by its parameters get whatever the derived one passes.
  const isPassed = possible.some(({ parameters }) => parameters.some(({ name }) => name === property.name));
  return assigned ?? (isPassed ? fromConstructor : property.initializer) ?? { kind: "default" };
}

/** The most derived come first. Once one passes arguments on, any constructor with parameters may be the next. */
function constructorsRun({ layers, called }: Owner): { certain: Constructor[]; possible: Constructor[] } {
  const inherited = layers.slice(1).flatMap(({ constructors }) => constructors);
  const certain = [...(called ? [called] : []), ...inherited.filter(({ parameters }) => parameters.length === 0)];
  const chains = certain.flatMap(({ chain }) =>
    chain && (chain.to === "this" || chain.arguments.length > 0) ? [chain] : [],
  );
  if (chains.length === 0) return { certain, possible: [] };
  const own = chains.some(({ to }) => to === "this") ? (layers[0]?.constructors ?? []) : [];
  return { certain: called ? [called] : [], possible: [...own, ...inherited].filter((other) => other !== called) };
}

export function doubtAbout(
  property: Property,
  member: Contract & { readonly initial: Initializer; readonly parameter: Parameter | undefined },
  owner: Owner,
  context: Context,
): Explanation | undefined {
  const { initial, parameter } = member;
  const { layers, called, converter } = owner;
  const startsEmpty = initial.kind === "new" || (initial.kind === "array" && initial.items.length === 0);
  const writer = owner.members.find(
    (other) => other.property.setter === "public" && other.property.writes?.includes(property.name),
  );
  const code = [
    property.isComputed && !property.constant && "its accessors",
    member.unknownOption,
    converter && shortName(converter),
    writer && `the setter of ${writer.property.name}`,
    context.server.binder !== "form" && callbackOf(owner),
    parameter && called && !passesOn(layers, called, parameter.name, property.name) && "the constructor",
    member.isFilledInPlace && !startsEmpty && "its initial value, which is added to",
  ].find(Boolean);
  return code ? serverOnly("value-changed", { member: property.name, code }) : undefined;
}

/** Code that runs after the members are set may change any of them. */
function callbackOf({ layers }: Owner): string | undefined {
  const marker = "System.Runtime.Serialization.OnDeserializedAttribute";
  const methods = layers.flatMap((layer) => layer.methods);
  return methods.find(({ name, attributes }) => name.endsWith("OnDeserialized") || findAttribute(attributes, marker))
    ?.name;
}
