/** May this value change? The one answer, for rule code, for validators and for the members of models. */
import {
  declaratorsOf,
  declaredMembers,
  extensionMethods,
  findMembers,
  membersNamed,
  resolveMembers,
} from "../symbols/members.js";
import { lineageOf, resolveTypeSymbol } from "../symbols/names.js";
import type { Code, FileScopes, MemberSymbol, Scope, SourceType } from "../symbols/symbols.js";
import { parseHeader } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import {
  isInitialized,
  isSameNode,
  isStaticMember,
  mentionsIn,
  mentionsOf,
  nameAt,
  ownNameOf,
  type Path,
  rootPath,
} from "./mentions.js";
import { changingMethods, itemMethods, onlyReadsArguments, summaryMethods } from "./methods.js";
import {
  isReadOnly,
  itemOf,
  type Mutability,
  memberOf,
  mutabilityOf,
  mutabilityOfMember,
  unknown,
} from "./mutability.js";

/** Whether the code around an expression gives it another value. */
export function isAssigned({ node, parent }: Path): boolean {
  if (!parent) return false;
  const around = parent.node;
  if (around.type === "assignment_expression") return isSameNode(around.children[0], node);
  if (["++", "--", "ref", "out"].some((token) => around.has(token))) return true;
  const isPart = around.type === "argument" || around.type === "tuple_expression";
  return (isPart || around.type === "parenthesized_expression") && isAssigned(parent);
}

/** These give the value of an operand. */
const passing = /^(?:(?:parenthesized|postfix_unary|checked|conditional|switch)_expression|switch_expression_arm)$/;
/** These only look at an operand. */
const looking = /^(?:(?:binary|is|prefix_unary|range)_expression|string_literal|(?:expression|if|lock)_statement)$/;
const functions = /^(?:lambda_expression|anonymous_method_expression|local_function_statement)$/;

export function isFunction({ type }: Syntax): boolean {
  return functions.test(type);
}

function rootOf(path: Path): Path {
  return path.parent ? rootOf(path.parent) : path;
}

function parametersOf({ syntax }: Code): Syntax[] {
  return syntax.child("parameter_list")?.children ?? [];
}

/** One question. Variables go by their names, so it errs on the side of a change. */
export class ChangeAnalysis {
  readonly #files: readonly FileScopes[] | undefined;
  readonly #followed = new Set<string>();

  /**
   * A value is followed into variables, and into the project's methods and members, whose uses are looked for in
   * `files`. Without `files` nothing is followed, and whatever is handed on may change, even if its type is not known.
   */
  constructor(files?: readonly FileScopes[]) {
    this.#files = files;
  }

  /** Whether the code around an expression may change what its value holds. */
  alters(path: Path, value: Mutability): boolean {
    const { node, parent, scope } = path;
    if (value.kind === "immutable" || isAssigned(path)) return false;
    if (!parent) return this.#escapes(value);
    const around = parent.node;
    const isFirst = isSameNode(around.children[0], node);
    if (passing.test(around.type) || around.has("??")) return this.alters(parent, value);
    if (looking.test(around.type)) return false;
    switch (around.type) {
      case "cast_expression":
      case "as_expression": {
        const target = mutabilityOf(around.field("type") ?? around.field("right"), scope);
        return this.alters(parent, target.kind === "unknown" ? value : target);
      }
      case "conditional_access_expression":
        return around.child("element_binding_expression")
          ? this.#altersPart(parent, itemOf(value))
          : this.#altersMember(parent, value);
      case "member_access_expression":
        return this.#altersMember(parent, value);
      case "element_access_expression":
        return this.#altersPart(parent, itemOf(value));
      case "invocation_expression":
        return false;
      case "argument":
        return this.#altersArgument(parent, value);
      case "assignment_expression":
        return this.#altersStored(parent, value);
      case "variable_declarator":
      case "property_declaration":
        return this.#altersNamed(around.name, parent, value);
      case "foreach_statement":
        return (
          !isSameNode(around.field("left"), node) && this.#altersDeclared(around.field("left"), parent, itemOf(value))
        );
      case "is_pattern_expression":
        return isFirst && this.#altersMatched(around.field("pattern"), parent, value);
      case "spread_element":
        return this.#escapes(itemOf(value));
      case "return_statement":
      case "arrow_expression_clause":
        return this.#altersReturned(parent, value);
      default:
        return this.#escapes(value);
    }
  }

  /** Whether code anywhere may change what it gets from a member. */
  altersThrough(member: MemberSymbol, value: Mutability = mutabilityOfMember(member)): boolean {
    if (value.kind === "immutable" || !this.#isNew(member.name, member, value)) return false;
    const mentions = this.#files && mentionsOf(member, this.#files);
    if (!mentions) return this.#escapes(value);
    const isMethod = member.syntax.type === "method_declaration";
    return mentions.some((mention) => this.alters(isMethod && mention.parent ? mention.parent : mention, value));
  }

  #isNew(name: string, { syntax, scope }: Code, value: Mutability): boolean {
    const key = [scope.file.path, syntax.start, name, value.kind, isReadOnly(value)].join();
    const isNew = !this.#followed.has(key);
    this.#followed.add(key);
    return isNew;
  }

  /** For a value that goes where it is not followed. */
  #escapes(value: Mutability): boolean {
    if (value.kind === "unknown") return !this.#files;
    if (value.kind === "collection") return !value.isReadOnly || this.#escapes(value.item);
    return value.kind === "object" && (!this.#files || hasOpenState(value.type));
  }

  #altersPart(part: Path, value: Mutability): boolean {
    return isAssigned(part) || this.alters(part, value);
  }

  #altersMember(access: Path, value: Mutability): boolean {
    const name = nameAt(access);
    const call = access.parent?.node.type === "invocation_expression" ? access.parent : undefined;
    const own = value.kind === "object" ? findMembers(value.type, name) : [];
    if (own.length === 0 && changingMethods.has(name) && !(value.kind === "collection" && value.isReadOnly))
      return true;
    if (own.some((member) => this.#changesItsObject(member))) return true;
    if (!call) return this.#altersPart(access, memberOf(value, name));
    if (own.length > 0) return this.alters(call, memberOf(value, name));
    if (!this.#files && value.kind !== "collection") return true;

    const extensions = extensionMethods(name, access.scope);
    if (extensions.some((method) => this.#altersParameter(method, parametersOf(method)[0], value))) return true;
    return value.kind === "collection" && this.#altersByQuery(call, name, value, extensions.length > 0);
  }

  #altersByQuery(call: Path, name: string, items: Mutability, isProjects: boolean): boolean {
    // A call whose result is dropped is there for its effect, as `Reverse` is on a list.
    const isStatement = /^(?:expression_statement|arrow_expression_clause)$/.test(call.parent?.node.type ?? "");
    const isDropped = isStatement && !returnsValue(call);
    if (isDropped && !isProjects && !isReadOnly(items) && !/^(?:ForEach|CopyTo|TryGetValue)$/.test(name)) return true;
    const item = itemOf(items);
    for (const argument of call.node.field("arguments")?.children ?? []) {
      const given = argument.children.at(-1);
      const declared = given?.type === "lambda_expression" ? given.field("parameters") : argument.has("out") && given;
      if (declared && this.#altersDeclared(declared, call, item)) return true;
    }
    if (summaryMethods.has(name) || isDropped) return false;
    if (/^As(?:Span|Memory)$/.test(name)) return this.alters(call, items);
    return this.alters(call, itemMethods.has(name) ? item : { kind: "collection", item, isReadOnly: true });
  }

  /** Whether a method or a getter changes the object that it runs on. */
  #changesItsObject(member: MemberSymbol): boolean {
    const { syntax, scope, owner, name } = member;
    const getter = syntax.field("accessors")?.children.find((accessor) => accessor.has("get"));
    if (syntax.type === "field_declaration" || !this.#isNew(`this.${name}`, member, unknown)) return false;
    return mentionsIn(rootPath(getter ?? syntax, scope)).some((mention) => {
      const named = isInitialized(mention) ? [] : findMembers(owner, ownNameOf(mention.node) ?? "");
      return named.some(
        (other) =>
          !isStaticMember(other) &&
          (isAssigned(mention) || this.#changesItsObject(other) || this.alters(mention, mutabilityOfMember(other))),
      );
    });
  }

  #altersArgument(argument: Path, value: Mutability): boolean {
    const list = argument.parent;
    const call = list?.parent;
    if (list?.node.type === "bracketed_argument_list") return false;
    if (!call || list.node.type !== "argument_list") return this.#escapes(value);
    const { node, scope } = call;
    const position = list.node.children.findIndex((each) => isSameNode(each, argument.node));
    const callee = node.type === "invocation_expression" ? node.children[0] : undefined;
    const name = callee ? nameAt(rootPath(callee, scope)) : (node.field("type")?.name ?? "");
    const routines = callee ? methodsCalled(callee, name, call) : constructorsCalled(call);
    if (routines.length === 0) {
      const copies = callee ? onlyReadsArguments(name) : /(?:List|Set|Dictionary|Exception|Result)$/.test(name);
      if (!copies) return this.#escapes(value);
      return value.kind === "collection" && this.#escapes(value.item);
    }
    return routines.some((routine) => {
      const parameters = parametersOf(routine);
      const isExtended = parameters[0]?.has("this") === true && callee !== undefined && !isStaticCall(callee, scope);
      const parameter = argument.node.has(":")
        ? parameters.find((each) => each.name === argument.node.name)
        : (parameters[position + Number(isExtended)] ?? parameters.find((each) => each.has("params")));
      return this.#altersParameter(routine, parameter, value);
    });
  }

  #altersParameter(routine: Code, parameter: Syntax | undefined, value: Mutability): boolean {
    if (!parameter) return false;
    const { syntax, scope } = routine;
    const hasCode = syntax.child("block") ?? syntax.child("arrow_expression_clause");
    const isFinal = hasCode && !syntax.has("virtual") && !syntax.has("override");
    if (isFinal) return this.#altersLocal(parameter.name, rootPath(syntax, scope), value);
    const declared = mutabilityOf(parameter.field("type"), scope);
    return this.#escapes(isReadOnly(declared) ? declared : value);
  }

  #altersLocal(name: string, within: Path, value: Mutability): boolean {
    if (!this.#files) return this.#escapes(value);
    if (!this.#isNew(name, { syntax: within.node, scope: within.scope }, value)) return false;
    // The statements at the top of a file are parsed one by one.
    if (within.node.type === "global_statement" && within.node.child("local_declaration_statement"))
      return this.#escapes(value);
    return mentionsIn(within, name).some(
      (mention) => mention.node.type === "identifier" && this.alters(mention, value),
    );
  }

  /** `declared` is the variable of a loop or of an `out`, or the parameters of a lambda. */
  #altersDeclared(declared: Syntax | undefined, at: Path, value: Mutability): boolean {
    if (!declared || value.kind === "immutable") return false;
    const names =
      declared.type === "implicit_parameter"
        ? [declared.text]
        : [declared, ...declared.children].map(({ name }) => name);
    return names.some((name) => name !== "" && this.#altersLocal(name, rootOf(at), value));
  }

  #altersMatched(pattern: Syntax | undefined, at: Path, value: Mutability): boolean {
    if (!pattern) return false;
    const name = pattern.field("name")?.name;
    const tested = mutabilityOf(pattern.field("type"), at.scope);
    if (name && this.#altersLocal(name, rootOf(at), tested.kind === "unknown" ? value : tested)) return true;
    return pattern.children.some((part) => this.#altersMatched(part, at, value));
  }

  #altersStored(assignment: Path, value: Mutability): boolean {
    const [target] = assignment.node.children;
    const isEntry = assignment.parent?.node.type === "initializer_expression";
    const name = target && !isEntry ? ownNameOf(target) : undefined;
    return name === undefined ? this.#escapes(value) : this.#altersNamed(name, assignment, value);
  }

  /** The name may be a local's or a member's. */
  #altersNamed(name: string, at: Path, value: Mutability): boolean {
    const members = membersAround(name, at.scope);
    return this.#altersLocal(name, rootOf(at), value) || members.some((member) => this.altersThrough(member, value));
  }

  #altersReturned(from: Path, value: Mutability): boolean {
    for (let path: Path | undefined = from; path; path = path.parent) {
      if (isFunction(path.node)) return this.#escapes(value);
    }
    const { node, scope } = rootOf(from);
    const member = membersAround(node.name, scope).find(({ syntax }) => isSameNode(syntax, node));
    if (!member || node.has("override")) return this.#escapes(value);
    return this.altersThrough(member, value);
  }
}

function membersAround(name: string, { container }: Scope): MemberSymbol[] {
  return container?.kind === "source" ? findMembers(container, name) : [];
}

/** Whether the value of a statement's expression, or of an arrow's, goes to a caller. */
function returnsValue({ parent }: Path): boolean {
  const owner = parent?.node.type === "arrow_expression_clause" ? parent.parent?.node : undefined;
  if (!owner || owner.type === "constructor_declaration" || owner.has("set") || owner.has("init")) return false;
  return (owner.field("returns") ?? owner.field("type"))?.text !== "void";
}

function isStaticCall(callee: Syntax, scope: Scope): boolean {
  return resolveMembers(callee, scope).length > 0;
}

/** The project's methods that a call may mean. */
function methodsCalled(callee: Syntax, name: string, call: Path): Code[] {
  const { scope } = call;
  const local = callee.type === "identifier" ? localFunctionsIn(rootOf(call).node, name) : [];
  if (local.length > 0) return local.map((syntax) => ({ syntax, scope }));
  const members = resolveMembers(callee, scope).filter(({ syntax }) => syntax.type === "method_declaration");
  return members.length > 0 || onlyReadsArguments(name) ? members : extensionMethods(name, scope);
}

function localFunctionsIn(node: Syntax, name: string): Syntax[] {
  if (node.type === "local_function_statement" && node.name === name) return [node];
  return node.children.flatMap((child) => localFunctionsIn(child, name));
}

function constructorsCalled({ node, scope }: Path): Code[] {
  const written = node.field("type");
  const type = written && resolveTypeSymbol(written, scope);
  if (type?.kind !== "source") return [];
  const headers = type.parts.flatMap((part) => {
    const { syntax } = parseHeader(part.outline, part.scope);
    return syntax ? { syntax, scope: part.scope } : [];
  });
  return [...headers, ...membersNamed(type, type.name)];
}

/** Whether the objects of a class have a member that can be set, or a collection that can be changed. */
function hasOpenState(type: SourceType): boolean {
  return lineageOf(type)
    .flatMap(declaredMembers)
    .some((member) => {
      const { syntax } = member;
      const accessors = syntax.field("accessors")?.children;
      if (isStaticMember(member) || (!accessors && declaratorsOf(syntax)[0] === syntax)) return false;
      const isSettable = accessors ? accessors.some((accessor) => accessor.has("set")) : !syntax.has("readonly");
      const held = mutabilityOfMember(member);
      return isSettable || (held.kind === "collection" && !held.isReadOnly);
    });
}
