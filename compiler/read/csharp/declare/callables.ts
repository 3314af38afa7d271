import type {
  Constructor,
  ConstructorArgument,
  ConstructorValue,
  Method,
  Parameter,
} from "../../dotnet/declarations.js";
import { readInitializer } from "../constants/initializers.js";
import { initializerOf, scopeInside } from "../symbols/members.js";
import type { Scope, TypePart } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { readAttributes } from "./attributes.js";
import { declared } from "./declared.js";
import { textReadingOf } from "./text-reading.js";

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
  });
}

/** Tells the type of a member by its name, so that what is assigned to it is converted. */
export type MemberTypes = (name: string) => Syntax | undefined;

function readValue(
  node: Syntax,
  type: Syntax | undefined,
  parameters: readonly Parameter[],
  scope: Scope,
): ConstructorValue {
  const names = new Set(parameters.map(({ name }) => name));
  if (node.type === "identifier" && names.has(node.name)) return { kind: "parameter", name: node.name };
  return readInitializer(node, type, scope, names);
}

function readArguments(
  list: Syntax | undefined,
  parameters: readonly Parameter[],
  scope: Scope,
): ConstructorArgument[] {
  return (list?.children ?? []).map((argument) => ({
    ...(argument.has(":") && { parameter: argument.name }),
    value: readValue(argument.children.at(-1) ?? argument, undefined, parameters, scope),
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
  const assignments = new Map<string, ConstructorValue>();
  let doesMore = body === undefined;
  for (const statement of body?.children ?? []) {
    const pairs = assignmentsIn(
      statement.type === "expression_statement" ? statement.children[0] : statement,
      parameters,
    );
    doesMore ||= pairs.length === 0;
    for (const [member, value] of pairs) assignments.set(member, readValue(value, typeOf(member), parameters, scope));
  }
  const to = chain?.children.some(({ type }) => type === "this") ? "this" : "base";
  return declared(signature, scope, "method", signature, {
    isPublic: signature.has("public"),
    parameters,
    ...(chain && { chain: { to, arguments: readArguments(chain.child("argument_list"), parameters, scope) } }),
    assignments,
    doesMore,
  });
}

/** `Member = value`, or `(A, B) = (a, b)`. Any other expression has none. */
function assignmentsIn(node: Syntax | undefined, parameters: readonly Parameter[]): [string, Syntax][] {
  if (node?.type !== "assignment_expression" || !node.has("=")) return [];
  const [targets = [], values = []] = node.children.map((side) =>
    side.type === "tuple_expression" ? side.children.flatMap(({ children }) => children) : [side],
  );
  const isMember = ({ type, name, children }: Syntax): boolean =>
    type === "identifier"
      ? parameters.every((parameter) => parameter.name !== name)
      : type === "member_access_expression" && /^(?:this|base)$/.test(children[0]?.type ?? "");
  if (targets.length !== values.length || !targets.every(isMember)) return [];
  return values.map((value, index) => [targets[index]?.name ?? "", value]);
}
