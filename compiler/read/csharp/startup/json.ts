import type { Constant, JsonSetup, NamingPolicy, TypeReference } from "../../dotnet/declarations.js";
import { fold } from "../constants/fold.js";
import { declaredTypeOf, extensionMethods, initializerOf, resolveMembers } from "../symbols/members.js";
import type { Code, MemberSymbol, Scope } from "../symbols/symbols.js";
import { resolveType } from "../symbols/types.js";
import type { Syntax } from "../syntax/syntax.js";

const namingPolicies: readonly (readonly [RegExp, NamingPolicy])[] = [
  [/CamelCase/, "camelCase"],
  [/SnakeCaseUpper/, "snakeCaseUpper"],
  [/SnakeCase/, "snakeCaseLower"],
  [/KebabCaseUpper/, "kebabCaseUpper"],
  [/KebabCase/, "kebabCaseLower"],
  [/^null$|^new Default(?:ContractResolver|NamingStrategy)\s*(?:\(\s*\))?$/, "none"],
];

const namingProperties = ["PropertyNamingPolicy", "ContractResolver", "NamingStrategy"];

function namingPolicyOf({ text }: Syntax): NamingPolicy {
  // Only a project's own policies are made with `new`, and they may do other than their names say.
  if (/^new\s[\w.]*Policy\b/.test(text)) return "unknown";
  return namingPolicies.find(([pattern]) => pattern.test(text))?.[1] ?? "unknown";
}

/** Reads what some code does to the JSON options, following it into the project's own methods and shared options. */
export class JsonSetupReader {
  readonly #converters: TypeReference[] = [];
  readonly #options = new Map<string, Constant>();
  readonly #followed: Set<MemberSymbol>;
  /** The local variables that stand for shared options. */
  readonly #aliases = new Map<string, MemberSymbol>();
  #namingPolicy: NamingPolicy | undefined;
  #stringEnums: JsonSetup["stringEnums"];

  constructor(followed: Iterable<MemberSymbol> = []) {
    this.#followed = new Set(followed);
  }

  read(code: readonly Code[]): JsonSetup {
    for (const { syntax, scope } of code) {
      // An argument may be a method's name in place of a lambda.
      this.#follow(resolveMembers(syntax, scope));
      this.#visit(syntax, scope);
    }
    return {
      namingPolicy: this.#namingPolicy,
      stringEnums: this.#stringEnums,
      converters: this.#converters,
      options: this.#options,
    };
  }

  #visit(node: Syntax, scope: Scope): void {
    if (this.#usesShared(node, scope)) return;
    const [left, right] = node.children;
    if (node.type === "assignment_expression" && left && right) this.#assign(left.name, right, scope);
    if (node.type === "invocation_expression" && left) this.#call(left, scope);
    const isConverter = node.type === "object_creation_expression" && left?.name.includes("Converter");
    if (left && isConverter) this.#addConverter(node, left, scope);
    else for (const child of node.children) this.#visit(child, scope);
  }

  /** Applications often keep their options in a static member, and use it whole or copy from it. */
  #usesShared(node: Syntax, scope: Scope): boolean {
    const value = node.type === "variable_declarator" ? initializerOf(node) : undefined;
    const shared = this.#sharedOptions(value ?? node, scope);
    if (shared && value) this.#aliases.set(node.name, shared);
    else if (shared) this.#follow([shared]);
    const source = shared ? undefined : this.#sourceOf(node, scope);
    if (source && node.name === "Converters") {
      this.#converters.push(...source.converters);
      this.#stringEnums ??= source.stringEnums;
    }
    return (shared ?? source) !== undefined;
  }

  #sharedOptions(node: Syntax, scope: Scope): MemberSymbol | undefined {
    if (node.type !== "identifier" && node.type !== "member_access_expression") return undefined;
    const holdsOptions = ({ syntax }: MemberSymbol): boolean =>
      syntax.has("static") && /JsonSerializer(?:Options|Settings)$/.test(declaredTypeOf(syntax)?.text ?? "");
    return this.#aliases.get(node.text) ?? resolveMembers(node, scope).find(holdsOptions);
  }

  /** The shared options of which an expression reads a property. */
  #sourceOf(node: Syntax, scope: Scope): JsonSetup | undefined {
    const [owner] = node.type === "member_access_expression" ? node.children : [];
    const shared = owner && this.#sharedOptions(owner, scope);
    if (!shared || this.#followed.has(shared)) return undefined;
    return new JsonSetupReader([...this.#followed, shared]).read([shared]);
  }

  #assign(name: string, value: Syntax, scope: Scope): void {
    const source = this.#sourceOf(value, scope);
    if (namingProperties.includes(name)) this.#namingPolicy = source?.namingPolicy ?? namingPolicyOf(value);
    else if (/^[A-Z]/.test(name)) this.#options.set(name, source?.options.get(value.name) ?? fold(value, scope));
  }

  #call(callee: Syntax, scope: Scope): void {
    if (callee.name === "UseMemberCasing") this.#namingPolicy = "none";
    if (callee.name === "UseCamelCasing") this.#namingPolicy = "camelCase";
    const methods = resolveMembers(callee, scope);
    const takesOptions = ({ syntax }: MemberSymbol): boolean =>
      /Json\w*(?:Options|Settings)/.test(syntax.field("parameters")?.text ?? "");
    this.#follow((methods.length > 0 ? methods : extensionMethods(callee.name, scope)).filter(takesOptions));
  }

  #follow(methods: readonly MemberSymbol[]): void {
    for (const method of methods.filter((member) => !this.#followed.has(member))) {
      this.#followed.add(method);
      this.#visit(method.syntax, method.scope);
    }
  }

  #addConverter(creation: Syntax, type: Syntax, scope: Scope): void {
    if (type.text.includes("<") || !/^(?:Json)?StringEnumConverter$/.test(type.name)) {
      this.#converters.push(resolveType(type, scope));
      return;
    }
    const values = (creation.field("arguments")?.children ?? []).map(
      (argument) => argument.children.at(-1) ?? argument,
    );
    const policy = values.find(({ type: kind }) => kind !== "boolean_literal") ?? creation.field("initializer");
    const namingPolicy = policy && /Naming|Case|^null$/.test(policy.text) ? namingPolicyOf(policy) : "none";
    const refusesNumbers = /(?:,|allowIntegerValues\s*[:=])\s*false\b/i.test(creation.text);
    this.#stringEnums ??= { namingPolicy, allowsNumbers: !refusesNumbers };
  }
}
