import { ts } from "ts-morph";
import type { DeclaredClass } from "../evaluate/classes.js";
import { External, Unknown } from "../evaluate/values.js";
import { registrationsOn, writtenAs } from "./apply.js";
import type { Registration } from "./registration.js";

/** A property that instances hold as data. */
export interface Declaration {
  readonly name: string;
  readonly node: ts.PropertyDeclaration | ts.ParameterDeclaration;
}

export function declarationsIn(type: DeclaredClass): Declaration[] {
  return type.node.members.flatMap(propertiesOfMember).flatMap((node) => {
    const name = type.keyOf(node);
    return name === undefined || name.startsWith("#") ? [] : { name, node };
  });
}

function propertiesOfMember(member: ts.ClassElement): Declaration["node"][] {
  if (!ts.isConstructorDeclaration(member)) return ts.isPropertyDeclaration(member) ? [member] : [];
  return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
}

export function declaredRegistrations(type: DeclaredClass): Registration[] {
  const { node, name, scope } = type;
  const members = node.members.filter((member) => ts.isPropertyDeclaration(member) || ts.isAccessor(member));
  return [
    ...members.flatMap((member) => {
      const property = type.keyOf(member);
      return property === undefined ? [] : registrationsOn(member, name, property, scope);
    }),
    ...registrationsOn(node, name, undefined, scope),
    ...unknownBase(type),
  ];
}

/** A base class that cannot be read may bring any rule, condition or transform. */
function unknownBase({ base, extendsClause }: DeclaredClass): Registration[] {
  if (!extendsClause || !(base instanceof Unknown) || (base instanceof External && base.harmless)) return [];
  const { name, source } = writtenAs(extendsClause);
  return [{ kind: "opaque", why: base.why, property: undefined, written: { name: `extends ${name}`, source } }];
}
