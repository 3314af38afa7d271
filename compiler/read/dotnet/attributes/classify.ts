/** Tells the attributes that are rules from the rest, and the framework's rules from the user's own. */
import type { Context } from "../context.js";
import type { Attribute, Constant, TypeDeclaration, TypeReference } from "../declarations.js";
import { annotations, attributeName, mvc, possibleAttributeNames, possibleNames } from "../names.js";
import { findClosed, interfacesOf, lineageOf } from "../types/lineage.js";
import { modelValidator } from "./extensions.js";
import { isHarmless } from "./harmless.js";
import { builtinAttributes } from "./index.js";
import { construct } from "./subclasses.js";
import type { AttributeUse } from "./use.js";

export type RuleAttribute = {
  readonly attribute: Attribute;
  /** Whether it is, or may be, a `RequiredAttribute`, which runs first and takes the place of an implicit one. */
  readonly isRequired: boolean;
} & (
  | { readonly kind: "builtin"; readonly use: AttributeUse }
  | { readonly kind: "remote"; readonly use: AttributeUse }
  /** `layers` are the attribute's classes in the user's code, its own first. `[CustomValidation]` has none. */
  | { readonly kind: "custom"; readonly layers: readonly TypeDeclaration[]; readonly isModelValidator?: true }
  /** From a package, and not known to be harmless. */
  | { readonly kind: "foreign" }
);

export function rulesAmong(attributes: readonly Attribute[], context: Context): RuleAttribute[] {
  return attributes.map((attribute) => classify(attribute, context)).filter((rule) => rule !== undefined);
}

function classify(attribute: Attribute, { declarations }: Context): RuleAttribute | undefined {
  const declared = findClosed(attribute.type, declarations);
  const lineage = declared && lineageOf(declared, declarations);
  const layers = lineage?.layers.map(({ declaration }) => declaration) ?? [];
  const rootNames = lineage ? namesOf(lineage.foreignBase) : possibleAttributeNames(attribute);
  const builtin = rootNames.map((name) => frameworkAttributes.get(name)).find((name) => name !== undefined);
  const isRequired = builtin === "Required";
  const overridesCheck = layers.some(({ methods }) =>
    methods.some(({ name, isOverride }) => isOverride && name === "IsValid"),
  );

  if (builtin === "CustomValidation" || builtin === "Validation" || overridesCheck) {
    return { kind: "custom", attribute, isRequired, layers };
  }
  if (builtin === undefined) {
    if (lineage && interfacesOf(lineage, declarations).has(modelValidator)) {
      return { kind: "custom", attribute, isRequired, layers, isModelValidator: true };
    }
    if (isHarmless(rootNames)) return undefined;
    return { kind: "foreign", attribute, isRequired: attributeName(attribute).includes("Required") };
  }
  if (builtin === "DataType") return undefined;
  const use = builtinUse(builtin, attribute, layers);
  const kind = builtinAttributes.has(builtin) ? "builtin" : "remote";
  return use ? { kind, attribute, isRequired, use } : { kind: "custom", attribute, isRequired, layers };
}

function namesOf(base: TypeReference | undefined): string[] {
  return base?.kind === "named" || base?.kind === "unresolved" ? possibleNames(base) : ["System.Attribute"];
}

/** The framework's validation attributes, by full name. */
const frameworkAttributes = new Map([
  ...[...builtinAttributes.keys(), "Validation", "CustomValidation", "DataType"].map((name) =>
    fullName(annotations, name),
  ),
  ...["Remote", "PageRemote"].map((name) => fullName(mvc, name)),
  ...["Remote", "Compare"].map((name) => fullName("System.Web.Mvc", name)),
]);

function fullName(namespace: string, name: string): [fullName: string, name: string] {
  return [`${namespace}.${name}Attribute`, name];
}

function builtinUse(
  builtin: string,
  attribute: Attribute,
  layers: readonly TypeDeclaration[],
): AttributeUse | undefined {
  const { properties, source } = attribute;
  if (layers.length === 0) {
    return { builtin, arguments: inParameterOrder(attribute.arguments), properties, isSubclass: false, source };
  }
  const constructed = construct(layers, attribute.arguments);
  const runsCode = layers.some(({ properties }) =>
    properties.some(({ name, isComputed, storing }) => (isComputed || storing) && attribute.properties.has(name)),
  );
  // The translator finds out whether such an argument does come from the clock.
  const mayReadClock = constructed?.arguments.some(
    ({ value }) => value.kind === "unknown" && /\bDateTime\./.test(value.text),
  );
  if (!constructed || runsCode || mayReadClock) return undefined;
  const [own] = layers;
  const method = layers
    .flatMap(({ methods }) => methods)
    .find(({ name, isOverride }) => isOverride && name === "FormatErrorMessage");
  return {
    builtin,
    arguments: inParameterOrder(constructed.arguments),
    properties: new Map([...constructed.properties, ...properties]),
    isSubclass: true,
    ...(own && method && { formatter: { method, attribute, className: own.fullName } }),
    source,
  };
}

/** Every constructor of the framework's that has several parameters has them in this order. */
const parameterOrder = [
  "action",
  "controller",
  "areaName",
  "type",
  "minimum",
  "minimumLength",
  "maximum",
  "maximumLength",
];

function inParameterOrder(given: Attribute["arguments"]): Constant[] {
  const rank = ({ parameter = "" }: Attribute["arguments"][number]): number => parameterOrder.indexOf(parameter);
  // A positional argument can follow named ones only where those are in their own places.
  const ordered = given.at(-1)?.parameter === undefined ? given : given.toSorted((a, b) => rank(a) - rank(b));
  return ordered.map(({ value }) => value);
}
