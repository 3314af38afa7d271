import type { Constant, JsonSetup, NamingPolicy, TypeReference } from "../../dotnet/declarations.js";
import { fold } from "../constants/fold.js";
import { extensionMethods, resolveMembers } from "../symbols/members.js";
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

/** Reads what some code does to the JSON options, following it into the project's own methods. */
export class JsonSetupReader {
  readonly #converters: TypeReference[] = [];
  readonly #options = new Map<string, Constant>();
  readonly #followed = new Set<MemberSymbol>();
  #namingPolicy: NamingPolicy | undefined;
  #stringEnums: JsonSetup["stringEnums"];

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
    const [left, right] = node.children;
    if (node.type === "assignment_expression" && left && right) this.#assign(left.name, right, scope);
    if (node.type === "invocation_expression" && left) this.#call(left, scope);
    const isConverter = node.type === "object_creation_expression" && left?.name.includes("Converter");
    if (left && isConverter) this.#addConverter(node, left, scope);
    else for (const child of node.children) this.#visit(child, scope);
  }

  #assign(name: string, value: Syntax, scope: Scope): void {
    if (namingProperties.includes(name)) this.#namingPolicy = namingPolicyOf(value);
    else if (/^[A-Z]/.test(name)) this.#options.set(name, fold(value, scope));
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
