/** What code may change of the object that it runs on. It goes by names, so it errs on the side of too much. */
import { declaredTypeOf, findMembers, resolveMembers } from "../symbols/members.js";
import { resolveTypeSymbol } from "../symbols/names.js";
import type { MemberSymbol, Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";

export class Changes {
  /** What is assigned, and whatever else is named that may be an object, since its contents can be changed. */
  readonly names = new Set<string>();
  /** Whether the object gets into the hands of code that is not followed. */
  escapes = false;
  readonly #followed = new Set<MemberSymbol>();

  add(node: Syntax, scope: Scope): this {
    const [first, ...rest] = node.children;
    const name = ownNameOf(node);
    if (name !== undefined) this.#mention(name, scope);
    else if (node.type === "this") this.escapes = true;
    else if (!first || (node.type === "invocation_expression" && first.text === "nameof")) return this;
    else if (node.type === "member_access_expression") this.add(first, scope);
    else {
      if (node.type === "invocation_expression" && isForeignMethod(first, scope)) this.escapes = true;
      if (assigning.some((token) => node.has(token))) this.#assign(node.children.at(-1) ?? first);
      if (node.type === "assignment_expression") this.#assign(first);
      for (const child of [first, ...rest]) this.add(valueIn(node, child), scope);
    }
    return this;
  }

  #assign(target: Syntax): void {
    const name = ownNameOf(target);
    if (name !== undefined) this.names.add(name);
    else for (const part of target.children.slice(0, isPath(target) ? 1 : undefined)) this.#assign(part);
  }

  #mention(name: string, { container }: Scope): void {
    const members = container?.kind === "source" ? findMembers(container, name) : [];
    if (members.length === 0 || members.some(mayHoldObject)) this.names.add(name);
    for (const member of members.filter((each) => !this.#followed.has(each))) {
      const { syntax, scope } = member;
      const code = syntax.field("accessors") ?? syntax.child("block") ?? syntax.child("arrow_expression_clause");
      this.#followed.add(member);
      if (syntax.has("static")) continue;
      // An heir, or another part of the class, may have other code for it.
      this.escapes ||= syntax.type === "method_declaration" && replaceable.some((token) => syntax.has(token));
      if (code) this.add(code, scope);
    }
  }
}

const assigning = ["++", "--", "ref", "out"];
const replaceable = ["virtual", "abstract", "override", "partial"];

/** The `A` of `A`, `this.A` and `base.A`. */
export function ownNameOf(node: Syntax): string | undefined {
  if (node.type === "identifier" || node.type === "generic_name") return node.name;
  const isOwn = node.type === "member_access_expression" && /^(?:this|base)$/.test(node.children[0]?.type ?? "");
  return isOwn ? node.name : undefined;
}

function isPath({ type }: Syntax): boolean {
  return type.endsWith("_access_expression");
}

/** What an object initialiser assigns to belongs to the other object. */
function valueIn(parent: Syntax, child: Syntax): Syntax {
  const isEntry = parent.type === "initializer_expression" && child.type === "assignment_expression";
  return (isEntry && child.children.at(-1)) || child;
}

/** One of a base class from a package, or an extension method that is called on `this`. */
function isForeignMethod(callee: Syntax, scope: Scope): boolean {
  const name = ownNameOf(callee);
  if (name === undefined) return false;
  const { container } = scope;
  const isOwn = container?.kind === "source" && findMembers(container, name).length > 0;
  return !isOwn && resolveMembers(callee, scope).length === 0;
}

function mayHoldObject({ syntax, scope }: MemberSymbol): boolean {
  const declared = declaredTypeOf(syntax);
  const type = declared?.type === "nullable_type" ? declared.field("type") : declared;
  if (!type) return false;
  const symbol = resolveTypeSymbol(type, scope);
  const isValue = symbol?.form === "enum" || (symbol?.kind === "library" && symbol.form === "struct");
  return !isValue && symbol?.fullName !== "System.String";
}
