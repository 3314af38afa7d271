import type { Json, NamedConstant } from "../../model/index.js";
import type { Context } from "./context.js";
import type { Attribute, Constant, TypeDeclaration } from "./declarations.js";
import { membersOf } from "./members/index.js";
import { type ClosedType, innermost } from "./types/member-type.js";

/** The constants that models are declared with: also in their bases, enums, attribute classes and buddy classes. */
export function constantsBehind(models: readonly ClosedType[], context: Context): NamedConstant[] {
  const types = new Set<TypeDeclaration>();
  const seen = new Set<string>();
  const addNamed = (name: string): void => {
    if (seen.has(name)) return;
    seen.add(name);
    const declaration = context.declarations.find(name);
    if (declaration) types.add(declaration);
  };
  const addAttribute = ({ type }: Attribute): void => addNamed(type.name);

  for (const model of models) {
    types.add(model.declaration);
    for (const member of membersOf(model, context)) {
      const held = innermost(member.type);
      if (held.kind === "enum") types.add(held.declaration);
      member.attributes.forEach(addAttribute);
    }
  }
  for (const { base, attributes } of types) {
    if (base?.kind === "named") addNamed(base.name);
    for (const attribute of attributes) {
      addAttribute(attribute);
      const named = attribute.arguments[0]?.value;
      if (named?.kind === "type" && named.type.kind === "named") addNamed(named.type.name);
    }
  }
  return [...types].flatMap(({ constants = [] }) => constants);
}

/** Only strings and numbers can be told apart in the output. */
export function jsonOfConstant(constant: Constant | undefined): Json | undefined {
  if (constant?.kind === "string" || constant?.kind === "char") return constant.value;
  if (constant?.kind !== "number") return undefined;
  const number = Number(constant.text);
  return Math.abs(number) <= Number.MAX_SAFE_INTEGER ? number : constant.text;
}
