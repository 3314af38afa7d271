import { ts } from "ts-morph";
import { anyValue } from "../carry/probe.js";
import { DeclaredClass } from "../evaluate/classes.js";
import { type ClassValue, Closure, Namespace, type Value } from "../evaluate/values.js";
import { lineageOf } from "../metadata/metadata.js";
import { nameOf } from "../project/syntax.js";
import type { Reading } from "../reading.js";

/** `this` in a controller or a service: its methods, and by their declared types the services that it is injected with. */
export function injectedInstanceOf(type: ClassValue, reading: Reading): Namespace {
  const instance: Namespace = new Namespace((name): Value => {
    for (const owner of lineageOf(type).filter((each) => each instanceof DeclaredClass)) {
      const method = owner.node.members
        .filter(ts.isMethodDeclaration)
        .find((each) => each.body && nameOf(each) === name);
      if (method) return new Closure(method, owner.scope.inner().declare("this", instance));
    }
    const declared = reading.types.resolve(reading.metadata.properties(type).get(name)?.node.type);
    return declared.kind === "class" ? injectedInstanceOf(declared.type, reading) : anyValue;
  });
  return instance;
}
