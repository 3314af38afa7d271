/**
 * Finds the classes that configuration is bound to. Libraries and loose files have no start-up code to run, so every
 * file is searched for the names that may tell, and the members that have one are parsed.
 */
import { namedTypesIn, optionsMethods, optionsTypes } from "../dotnet/settings-types.js";
import type { Codebase } from "./codebase.js";
import { findMembers, initializerOf, scopeInside } from "./symbols/members.js";
import type { FileScopes, Scope } from "./symbols/symbols.js";
import { resolveType } from "./symbols/types.js";
import { parsePiece, parseTypeName } from "./syntax/parse.js";
import type { Syntax } from "./syntax/syntax.js";
import type { MemberOutline } from "./text/members.js";
import { matchAt } from "./text/scan.js";

const optionsType = new RegExp(String.raw`\b(?:${optionsTypes.join("|")})\s*<`, "g");
const binderCall = String.raw`\.\s*(?:Get\s*(?:<|\(\s*typeof\b)|Bind\s*\()`;
const configurationNames = /^(?:GetSection|GetRequiredSection|I?Configuration(?:Root|Section|Manager|Builder)?)$/;

export function settingsTypesIn({ files }: Codebase): Set<string> {
  const search = new Search(files.filter(({ scope }) => !scope.compilation.project.isTest));
  return search.run();
}

/** A member, or the top-level statements of a file, with all its nodes. */
interface Body {
  readonly nodes: readonly Syntax[];
  readonly scope: Scope;
  /** Set for a generic method. */
  readonly method: string | undefined;
}

class Search {
  readonly #files: readonly FileScopes[];
  readonly #found = new Set<string>();
  /** The user's generic methods that bind their type argument, as `AddSettings<T>` may. */
  readonly #wrappers = new Set<string>();

  constructor(files: readonly FileScopes[]) {
    this.#files = files;
  }

  run(): Set<string> {
    const calls = new RegExp(
      String.raw`\.\s*(?:${optionsMethods.join("|")})\s*(?:<|\([^()]*\(\s*[\w.]+\s+\w)|${binderCall}`,
      "g",
    );
    for (const file of this.#files) {
      const { skeleton } = file.scope.file;
      if (skeleton.includes("Options")) this.#readOptionsTypes(file);
      if (/Configur|AddOptions|Section/.test(skeleton)) this.#readCalls(file, calls);
    }
    for (const name of this.#wrappers) {
      const call = new RegExp(String.raw`\b${name}\s*<`, "g");
      for (const file of this.#files) if (file.scope.file.skeleton.includes(name)) this.#readCalls(file, call);
    }
    return this.#found;
  }

  /** These stand wherever a type may, and tell by their name alone. */
  #readOptionsTypes(file: FileScopes): void {
    const { skeleton } = file.scope.file;
    for (const { 0: opening, index } of skeleton.matchAll(optionsType)) {
      const written = matchAt(/\s*([^<>,;(){}?]+(?:<[^;(){}]*?>)?)\??\s*[>,]/y, skeleton, index + opening.length)?.[1];
      const scope = scopeAt(file, index);
      if (written) this.#add(parseTypeName(written, scope), scope);
    }
  }

  #readCalls(file: FileScopes, candidates: RegExp): void {
    const offsets = Array.from(file.scope.file.skeleton.matchAll(candidates), ({ index }) => index);
    for (const body of bodiesAt(offsets, file)) {
      for (const node of body.nodes) {
        if (node.type === "invocation_expression") this.#addBound(this.#typeBoundBy(node, body), body);
      }
    }
  }

  #typeBoundBy(call: Syntax, body: Body): Syntax | undefined {
    const callee = call.field("function");
    const selector = (callee?.child("member_binding_expression") ?? callee)?.field("name") ?? callee;
    if (!callee || !selector) return undefined;
    const { name } = selector;
    const [typeArgument] = selector.child("type_argument_list")?.children ?? [];
    if (this.#wrappers.has(name)) return typeArgument;
    const receiver = selector === callee ? undefined : callee.children[0];
    const given = (call.field("arguments")?.children ?? []).flatMap(({ children }) => children.at(-1) ?? []);
    if (!receiver) return undefined;
    if (optionsMethods.includes(name)) {
      if (!isRootedIn(receiver, /^(?:Services|I?ServiceCollection)$/, body)) return undefined;
      return typeArgument ?? given.at(-1)?.field("parameters")?.children[0]?.field("type");
    }
    if ((name !== "Get" && name !== "Bind") || !isRootedIn(receiver, configurationNames, body)) return undefined;
    if (name === "Bind") return given.map((argument) => writtenTypeOf(argument, body)).findLast(Boolean);
    // A cache's `Get` takes a key. The binder's takes at most a lambda for its options.
    const [first] = given.filter(({ type }) => type !== "lambda_expression");
    if (!first) return typeArgument;
    return first.type === "typeof_expression" ? first.children[0] : undefined;
  }

  #addBound(type: Syntax | undefined, { scope, method }: Body): void {
    if (type && method && scope.typeParameters.includes(type.text)) this.#wrappers.add(method);
    else this.#add(type, scope);
  }

  /** `Get<List<Tenant>>()` binds `Tenant`. */
  #add(type: Syntax | undefined, scope: Scope): void {
    for (const name of type ? namedTypesIn(resolveType(type, scope)) : []) {
      if (scope.compilation.symbols.sourceTypes.has(name)) this.#found.add(name);
    }
  }
}

/** Inside the innermost type around an offset. */
function scopeAt({ scope, parts }: FileScopes, offset: number): Scope {
  return parts.findLast(({ outline }) => outline.start <= offset && offset < outline.end)?.scope ?? scope;
}

function bodiesAt(offsets: readonly number[], file: FileScopes): Body[] {
  if (offsets.length === 0) return [];
  const holdsOne = ({ start, end }: MemberOutline): boolean => offsets.some((at) => start <= at && at < end);
  const bodies = file.parts.flatMap(({ outline, scope }) =>
    outline.members.filter(holdsOne).flatMap((member): Body[] => {
      const { syntax } = parsePiece("member", member, scope);
      if (!syntax) return [];
      const method = syntax.field("type_parameters") && syntax.name;
      return [{ nodes: nodesOf(syntax), scope: scopeInside(syntax, scope), method }];
    }),
  );
  const { scope } = file;
  const statements = scope.file.outline.members;
  if (!statements.some(holdsOne)) return bodies;
  const nodes = statements.flatMap((statement) => {
    const { syntax } = parsePiece("type", statement, scope);
    return syntax ? nodesOf(syntax) : [];
  });
  return [...bodies, { nodes, scope, method: undefined }];
}

function nodesOf(root: Syntax): Syntax[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes;
}

interface Variable {
  readonly type: Syntax | undefined;
  readonly value: Syntax | undefined;
}

/** The last local or parameter of a name before its use, or else the field or property. */
function variableAt(use: Syntax, { nodes, scope }: Body): Variable | undefined {
  const { name } = use;
  const earlier = nodes.filter(({ start }) => start < use.start).sort((a, b) => b.start - a.start);
  const container = scope.container ?? scope.parent?.container;
  const members = container?.kind === "source" ? findMembers(container, name).map(({ syntax }) => syntax) : [];
  for (const node of [...earlier, ...members.map((member) => member.child("variable_declaration") ?? member)]) {
    const isNamed = (node.type === "parameter" || node.type === "property_declaration") && node.name === name;
    const declarator = isNamed ? node : node.all("variable_declarator").find((each) => each.name === name);
    if (declarator) return { type: node.field("type"), value: initializerOf(declarator) };
  }
  return undefined;
}

/** The type that is written for a value: after `new`, or where its variable is declared. */
function writtenTypeOf(value: Syntax, body: Body): Syntax | undefined {
  if (value.type === "object_creation_expression") return value.field("type");
  const isName = value.type === "identifier" || value.children[0]?.type === "this";
  const variable = isName ? variableAt(value, body) : undefined;
  if (variable?.type?.type !== "implicit_type") return variable?.type;
  return variable.value?.type === "object_creation_expression" ? variable.value.field("type") : undefined;
}

const longestChain = 200;

/** Whether a chain of calls and members leads back to a member, a variable or a type of such a name. */
function isRootedIn(node: Syntax, names: RegExp, body: Body, depth = 0): boolean {
  if (depth > longestChain) return false;
  const capitalized = node.name.replace(/^_*(.)/, (_, first: string) => first.toUpperCase());
  if (names.test(capitalized) || names.test(node.field("type")?.name ?? "")) return true;
  const [left] = node.children;
  if (left && left.type !== "this") return isRootedIn(left, names, body, depth + 1);
  const { type, value } = variableAt(node, body) ?? {};
  if (type && type.type !== "implicit_type") return names.test(type.text.replace(/^.*\.|\?$/g, ""));
  if (value) return isRootedIn(value, names, body, depth + 1);
  // A parameter of a lambda or of a primary constructor. To miss a settings class is worse than to ask for a name.
  return node.type === "identifier" && /^[_a-z]/.test(node.name);
}
