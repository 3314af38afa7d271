/** What code may change of the object that it runs on. It goes by names, so it errs on the side of too much. */
import { findMembers, resolveMembers } from "../symbols/members.js";
import type { MemberSymbol, Scope } from "../symbols/symbols.js";
import type { Syntax } from "../syntax/syntax.js";
import { ChangeAnalysis, isAssigned } from "./analysis.js";
import { codeBelow, isInitialized, ownNameOf, type Path, rootPath } from "./mentions.js";
import { mutabilityOf, mutabilityOfMember, unknown } from "./mutability.js";

const replaceable = ["virtual", "abstract", "override", "partial"];

export class OwnChanges {
  /** The members and parameters that are assigned, or whose contents may be changed. */
  readonly names = new Set<string>();
  /** Whether the object gets into the hands of code that is not followed. */
  escapes = false;
  throws = false;
  readonly #followed = new Set<MemberSymbol>();

  /** `parameters` are those of the constructor or method in which the code lies. */
  add(node: Syntax, scope: Scope, parameters: readonly Syntax[] = []): this {
    this.#visit(rootPath(node, scope), parameters);
    return this;
  }

  #visit(path: Path, parameters: readonly Syntax[]): void {
    const { node, scope } = path;
    const name = ownNameOf(node);
    if (name !== undefined) {
      if (!isInitialized(path)) this.#mention(name, path, parameters);
      return;
    }
    this.throws ||= node.type.startsWith("throw_");
    const callee = node.type === "invocation_expression" ? node.children[0] : undefined;
    if (node.type === "this" || (callee && isForeignMethod(callee, scope))) this.escapes = true;
    for (const child of codeBelow(path)) this.#visit(child, parameters);
  }

  #mention(name: string, path: Path, parameters: readonly Syntax[]): void {
    const { node, scope } = path;
    const parameter = node.type === "identifier" ? parameters.find((each) => each.name === name) : undefined;
    const members = !parameter && scope.container?.kind === "source" ? findMembers(scope.container, name) : [];
    const [first] = members;
    const ofMember = first ? mutabilityOfMember(first) : unknown;
    const value = parameter ? mutabilityOf(parameter.field("type"), scope) : ofMember;
    if (isAssigned(path) || new ChangeAnalysis().alters(path, value)) this.names.add(name);

    for (const member of members.filter((each) => !this.#followed.has(each))) {
      const { syntax } = member;
      const code = syntax.field("accessors") ?? syntax.child("block") ?? syntax.child("arrow_expression_clause");
      this.#followed.add(member);
      if (syntax.has("static")) continue;
      // An heir, or another part of the class, may have other code for it.
      this.escapes ||= syntax.type === "method_declaration" && replaceable.some((token) => syntax.has(token));
      if (code) this.add(code, member.scope);
    }
  }
}

/** One of a base class from a package, or an extension method that is called on `this`. */
function isForeignMethod(callee: Syntax, scope: Scope): boolean {
  const name = ownNameOf(callee);
  if (name === undefined || name === "nameof") return false;
  const { container } = scope;
  const isOwn = container?.kind === "source" && findMembers(container, name).length > 0;
  return !isOwn && resolveMembers(callee, scope).length === 0;
}
