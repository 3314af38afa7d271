/** Finds the functions of a custom validator, whether it is an object or a `ValidatorConstraint` class. */
import { ts } from "ts-morph";
import { serverOnly } from "../../../diagnostics/index.js";
import { isChanged } from "../evaluate/changes.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { Instance, known, optionOf, Unknown, type Value } from "../evaluate/values.js";
import { membersOf } from "../metadata/metadata.js";
import { type CustomValidator, ofKind } from "../metadata/registration.js";
import { codeIn, decoratorsOf, nameOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";

export interface Constraint {
  readonly key: string;
  readonly validate: Value;
  readonly defaultMessage: Value;
}

/** A class that lacks `@ValidatorConstraint` is no constraint: the server never calls it. */
export function constraintOf(
  { implementation, name }: CustomValidator,
  { metadata, carrier }: Reading,
): Constraint | undefined {
  if (!(implementation instanceof DeclaredClass)) {
    return functionsOf(known(implementation), known(name) || "customValidation");
  }
  const [registration] = ofKind(metadata.own(implementation), "constraint");
  if (!registration) return undefined;
  carrier.requireAllowed(implementation.name);
  return functionsOf(instanceOf(implementation), known(optionOf(registration.options, "name")) || implementation.name);
}

function functionsOf(owner: Value, key: Value): Constraint {
  return { key: String(key), validate: optionOf(owner, "validate"), defaultMessage: optionOf(owner, "defaultMessage") };
}

/** The one instance that the server keeps. What is injected into it, or changed later, is unknown. */
function instanceOf(type: DeclaredClass): Instance {
  const injected = new Unknown(serverOnly("injected-service", { name: type.name }));
  const members = membersOf(type);
  const instance = new Instance();
  const parameters = members.find(ts.isConstructorDeclaration)?.parameters ?? [];
  type.initialise(
    instance,
    parameters.map(() => injected),
  );
  for (const member of members.filter((each) => !ts.isConstructorDeclaration(each))) {
    if (ts.isPropertyDeclaration(member) && decoratorsOf(member).length > 0) {
      instance.set(nameOf(member) ?? "", injected);
    }
    for (const name of membersChangedIn(member)) {
      instance.set(name, new Unknown(serverOnly("changing-state", { name: `this.${name}` })));
    }
  }
  return instance;
}

function membersChangedIn(member: ts.Node): string[] {
  return codeIn(member)
    .filter(ts.isPropertyAccessExpression)
    .filter((access) => access.expression.kind === ts.SyntaxKind.ThisKeyword && isChanged(access))
    .map(({ name }) => name.text);
}
