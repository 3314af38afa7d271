import { ts } from "ts-morph";
import type { DeclaredClass } from "../evaluate/classes.js";
import { External, type Scope, Unknown } from "../evaluate/values.js";
import { decoratorsOf, isStatic, nameOf } from "../project/syntax.js";
import { registrationsOn, writtenAs } from "./apply.js";
import type { Registration } from "./registration.js";

/** A property of instances, or an accessor or a method that has a decorator. */
export interface Declaration {
  readonly name: string;
  readonly node: ts.ClassElement | ts.ParameterDeclaration;
  readonly scope: Scope;
}

export function declarationsIn({ node: { members }, scope }: DeclaredClass): Declaration[] {
  return members.flatMap(propertiesOfMember).flatMap((node) => {
    const name = nameOf(node);
    return name === undefined || name.startsWith("#") ? [] : [{ name, node, scope }];
  });
}

function propertiesOfMember(member: ts.ClassElement): Declaration["node"][] {
  if (ts.isConstructorDeclaration(member)) {
    return member.parameters.filter((parameter) => ts.isParameterPropertyDeclaration(parameter, member));
  }
  const isProperty = ts.isPropertyDeclaration(member) || decoratorsOf(member).length > 0;
  return isProperty && !isStatic(member) ? [member] : [];
}

export function declaredRegistrations(type: DeclaredClass): Registration[] {
  const members = declarationsIn(type).filter(({ node }) => !ts.isParameter(node));
  return [
    ...members.flatMap(({ name, node }) => registrationsOn(node, type.name, name, type.scope)),
    ...registrationsOn(type.node, type.name, undefined, type.scope),
    ...unknownBase(type),
  ];
}

/** A base class that cannot be read may bring any rule, condition or transform. */
function unknownBase({ base, extendsClause }: DeclaredClass): Registration[] {
  if (!extendsClause || !(base instanceof Unknown) || (base instanceof External && base.harmless)) return [];
  const { name, source } = writtenAs(extendsClause);
  return [{ kind: "opaque", why: base.why, property: undefined, written: { name: `extends ${name}`, source } }];
}
