import type { Constructor, ConstructorArgument, Method, Parameter } from "../../dotnet/declarations.js";
import { OwnChanges } from "../changes/own-object.js";
import { readInitializer } from "../constants/initializers.js";
import { initializerOf, scopeInside } from "../symbols/members.js";
import type { Scope, TypePart } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { readAttributes } from "./attributes.js";
import { type MemberTypes, readConstructorBody, readConstructorValue } from "./constructor-body.js";
import { declared } from "./declared.js";
import { textReadingOf, wrappedTypeOf } from "./text-reading.js";

export function readParameter(node: Syntax, scope: Scope): Parameter {
  const type = node.field("type");
  const defaultValue = initializerOf(node);
  return declared(node, scope, "param", node, {
    type: resolveType(type ?? node, scope),
    defaultValue: defaultValue && readInitializer(defaultValue, type, scope),
    isParams: node.has("params"),
  });
}

function readParameters(owner: Syntax, scope: Scope): Parameter[] {
  return owner.child("parameter_list")?.children.map((parameter) => readParameter(parameter, scope)) ?? [];
}

/** Bodies are parsed only where they are needed. */
function withBody(signature: Syntax, { outline, scope }: TypePart): Syntax | undefined {
  const span = outline.members.find(({ start }) => start === signature.start);
  return span && parseSound("member", span, scope);
}

export function readMethod(node: Syntax, part: TypePart): Method {
  const outer = part.scope;
  const read =
    node.name === "Read" && node.has("override") && node.text.includes("Utf8JsonReader")
      ? withBody(node, part)
      : undefined;
  return declared(node, outer, "method", node, {
    isPublic: node.has("public"),
    isStatic: node.has("static"),
    isOverride: node.has("override"),
    parameters: readParameters(node, scopeInside(node, outer)),
    textReading: read && textReadingOf(read),
    wrappedType: read && wrappedTypeOf(read),
    writes: node.text.includes("OnDeserialized") ? writesOf(node, part) : undefined,
  });
}

function writesOf(signature: Syntax, part: TypePart): string[] | undefined {
  const body = withBody(signature, part)?.field("body");
  if (!body || signature.has("virtual")) return undefined;
  const { names, escapes, throws } = new OwnChanges().add(
    body,
    part.scope,
    signature.child("parameter_list")?.children,
  );
  return escapes || throws ? undefined : [...names];
}

function namesOf(parameters: readonly Parameter[]): Set<string> {
  return new Set(parameters.map(({ name }) => name));
}

function readArguments(
  list: Syntax | undefined,
  parameters: readonly Parameter[],
  scope: Scope,
): ConstructorArgument[] {
  return (list?.children ?? []).map((argument) => ({
    ...(argument.has(":") && { parameter: argument.name }),
    value: readConstructorValue(argument.children.at(-1) ?? argument, undefined, namesOf(parameters), scope),
  }));
}

/** `initialized` are the members whose initialiser is one of the parameters, by the parameter's name. */
export function readPrimaryConstructor(
  header: Syntax,
  scope: Scope,
  initialized: ReadonlyMap<string, string>,
): Constructor {
  const parameters = readParameters(header, scope);
  const bases = header.child("base_list");
  const chain = (bases?.child("primary_constructor_base_type") ?? bases)?.child("argument_list");
  return {
    attributes: readAttributes(header, scope, ["method"]),
    source: scope.file.position(header.field("name") ?? header),
    isPublic: !header.has("abstract"),
    parameters,
    ...(chain && { chain: { to: "base", arguments: readArguments(chain, parameters, scope) } }),
    assignments: new Map([...initialized].map(([member, name]) => [member, { kind: "parameter", name }])),
    doesMore: false,
  };
}

export function readConstructor(signature: Syntax, part: TypePart, typeOf: MemberTypes): Constructor {
  const { scope } = part;
  const parameters = readParameters(signature, scope);
  const chain = signature.child("constructor_initializer");
  const body = withBody(signature, part)?.field("body");
  const to = chain?.children.some(({ type }) => type === "this") ? "this" : "base";
  return declared(signature, scope, "method", signature, {
    isPublic: signature.has("public"),
    parameters,
    ...(chain && { chain: { to, arguments: readArguments(chain.child("argument_list"), parameters, scope) } }),
    ...readConstructorBody(body, signature.child("parameter_list")?.children ?? [], typeOf, scope),
  });
}
