/** The `columnRules` option: what the database would refuse, told by the form as if attributes said it. */
import type { Constant } from "../declarations.js";
import type { Member } from "../members/member.js";
import { attributeName, flagOf, textOf } from "../names.js";
import { isScalar } from "../types/member-type.js";
import type { RuleAttribute } from "./classify.js";
import { implicitRequired } from "./required.js";

const sizedType = /^\s*(?:n?(?:var)?char(?:acter)?2?(?: varying)?|(?:var)?binary)\s*\(\s*([1-9]\d*)\s*\)/i;

/** Reads the `[Column]` of LINQ to SQL, with `DbType`, and of Entity Framework, with `TypeName`. */
export function columnRules({ attributes, type }: Member, written: readonly RuleAttribute[]): RuleAttribute[] {
  const attribute = attributes.find((candidate) => attributeName(candidate) === "Column");
  if (!attribute || flagOf(attribute.properties.get("IsDbGenerated"))) return [];
  const definition = textOf(attribute.properties.get("DbType") ?? attribute.properties.get("TypeName")) ?? "";
  const { source } = attribute;
  const rules: RuleAttribute[] = [];
  const refusesNull = /\bNOT\s+NULL\b/i.test(definition) || flagOf(attribute.properties.get("CanBeNull")) === false;
  if (
    refusesNull &&
    type.nullable &&
    !/\bIDENTITY\b/i.test(definition) &&
    !written.some(({ isRequired }) => isRequired)
  ) {
    rules.push({ kind: "builtin", attribute, isRequired: true, use: implicitRequired(attribute) });
  }
  const size = sizedType.exec(definition)?.[1];
  if (size && isScalar(type, "String", "Byte[]")) {
    const builtin = type.scalar.name === "String" ? "StringLength" : "MaxLength";
    const maximum: Constant = { kind: "number", type: "Int32", text: size };
    rules.push({
      kind: "builtin",
      attribute,
      isRequired: false,
      use: { builtin, arguments: [maximum], properties: new Map(), source },
    });
  }
  return rules;
}
