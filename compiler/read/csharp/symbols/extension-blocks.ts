/** The members of C# 14's `extension(string text) { ... }`, which the grammar does not know. */
import { parseSound } from "../syntax/parse.js";
import type { Syntax } from "../syntax/syntax.js";
import { outlineMember, possibleNames } from "../text/members.js";
import { skipBrackets, skipSpace } from "../text/scan.js";
import { scopeInside, staticClassesOf } from "./members.js";
import { innerScope, type MemberSymbol, type Scope, type SourceType, type TypePart } from "./symbols.js";

/** A method or a property of a block, which takes the block's receiver before its own parameters. */
export interface ExtensionMember extends MemberSymbol {
  readonly receiver: Syntax;
  readonly blockTypeParameters: readonly string[];
}

const byClass = new WeakMap<SourceType, readonly Candidate[]>();

interface Candidate {
  readonly names: readonly string[];
  readonly parse: () => ExtensionMember | undefined;
}

/** The instance members of a name that a scope can use. */
export function extensionMembers(name: string, from: Scope): ExtensionMember[] {
  return staticClassesOf(from).flatMap((type) => {
    const candidates = byClass.get(type) ?? type.parts.flatMap((part) => candidatesIn(type, part));
    byClass.set(type, candidates);
    const members = candidates.filter(({ names }) => names.includes(name)).flatMap(({ parse }) => parse() ?? []);
    return members.filter((member) => member.name === name && !member.syntax.has("static"));
  });
}

function candidatesIn(owner: SourceType, { outline, scope: outer }: TypePart): Candidate[] {
  const { skeleton } = outer.file;
  return outline.members.flatMap(({ head, end }) => {
    const opening =
      skeleton.startsWith("extension", head) && /^extension\s*(?:<([^(]*)>\s*)?\(/.exec(skeleton.slice(head, end));
    if (!opening) return [];
    const blockTypeParameters = opening[1]?.split(",").map((each) => each.trim()) ?? [];
    const scope = innerScope(outer, undefined, { typeParameters: blockTypeParameters });
    const start = head + opening[0].length - 1;
    const list = { start, end: skipBrackets(skeleton, start, "(") };
    const candidates: Candidate[] = [];
    for (let at = skipSpace(skeleton, skeleton.indexOf("{", list.end) + 1); at < end && skeleton[at] !== "}"; ) {
      let afterAttributes = at;
      while (skeleton[afterAttributes] === "[")
        afterAttributes = skipSpace(skeleton, skipBrackets(skeleton, afterAttributes, "["));
      const member = outlineMember(skeleton, at, afterAttributes);
      const parse = (): ExtensionMember | undefined => {
        const syntax = parseSound("member", member, scope);
        const receiver = parseSound("parameters", list, scope)?.children[0];
        if (!syntax || !receiver || receiver.has("ref")) return undefined;
        return {
          kind: "member",
          name: syntax.name,
          owner,
          syntax,
          scope: scopeInside(syntax, scope),
          receiver,
          blockTypeParameters,
        };
      };
      candidates.push({ names: possibleNames(skeleton, member), parse });
      at = skipSpace(skeleton, Math.max(member.end, at + 1));
    }
    return candidates;
  });
}
