/** What the names under `keepOnServer` stand for in C# source. */
import type { KeptDeclarations, KeptString } from "../../model/index.js";
import { type KeptNames, wordPattern } from "../kept-names.js";
import type { Codebase } from "./codebase.js";
import { stringParts } from "./constants/strings.js";
import { declaratorsOf, initializerOf, membersNamed, namedConstant } from "./symbols/members.js";
import { type MemberSymbol, pathOf, type SourceType } from "./symbols/symbols.js";
import type { Syntax } from "./syntax/syntax.js";
import { possibleNames } from "./text/members.js";

export function keptDeclarationsIn({ types, files }: Codebase, kept: KeptNames): KeptDeclarations {
  if (kept.isEmpty) return { names: [], strings: [] };
  const skeletons = files.map(({ scope }) => scope.file.skeleton);
  // A plain name may also be that of a library's rule, a local or a parameter.
  const isMentioned = (name: string): boolean => {
    const stem = name.replace(/(?<=.)Attribute$/, "");
    const patterns = [stem, `${stem}Attribute`].map(wordPattern);
    return skeletons.some((text) => text.includes(stem) && patterns.some((pattern) => pattern.test(text)));
  };
  const namespaces = new Set([...types.values()].flatMap(({ namespace }) => namespace.split(".")));
  const names = kept.all.filter((name) => !name.includes(".") && !namespaces.has(name) && isMentioned(name));
  const strings: KeptString[] = [];
  for (const type of types.values()) {
    const path = pathOf(type);
    names.push(...kept.naming(path, type.namespace));
    for (const member of keptMembersOf(type, kept)) {
      names.push(...kept.naming([...path, member.name], type.namespace));
      strings.push(...stringsOf(member));
    }
    const parameters = type.parts.map(({ outline, scope }) =>
      scope.file.skeleton.slice(outline.nameStart, outline.body),
    );
    for (const name of parameters.join(" ").match(/\w+/g) ?? [])
      names.push(...kept.naming([...path, name], type.namespace));
  }
  return { names, strings };
}

function keptMembersOf(type: SourceType, kept: KeptNames): MemberSymbol[] {
  const names = new Set(kept.all.map((name) => name.slice(name.lastIndexOf(".") + 1)));
  const path = pathOf(type);
  if (kept.covering(path, type.namespace)) {
    for (const { outline, scope } of type.parts) {
      for (const name of outline.members.flatMap((member) => possibleNames(scope.file.skeleton, member)))
        names.add(name);
    }
  }
  const isInText = (name: string): boolean => type.parts.some(({ scope }) => scope.file.skeleton.includes(name));
  return [...names]
    .filter((name) => isInText(name) && kept.covering([...path, name], type.namespace))
    .flatMap((name) => membersNamed(type, name));
}

function stringsOf(member: MemberSymbol): KeptString[] {
  const declarator = declaratorsOf(member.syntax).find(({ name }) => name === member.name);
  const value = declarator && initializerOf(declarator);
  if (!value) return [];
  return literalsIn(value).map((text) => ({ ...namedConstant(member, text), value: text }));
}

function literalsIn(root: Syntax): string[] {
  const nodes = [root];
  for (const node of nodes) for (const child of node.children) nodes.push(child);
  return nodes
    .filter(({ type }) => type === "string_literal")
    .flatMap(stringParts)
    .filter((part) => typeof part === "string");
}
