/** Which of the attributes that are written for a member the server's validation reads. */
import type { Context } from "../context.js";
import type { Attribute, Parameter, Property } from "../declarations.js";
import { parameterFor, recordConstructorOf } from "./construction.js";
import type { Owner } from "./owner.js";

interface SortedAttributes {
  readonly read: readonly Attribute[];
  readonly overlooked: readonly Attribute[];
  /** The record's parameter that stands for the member. */
  readonly positional?: Parameter;
}

export function sortAttributes({ name, attributes }: Property, owner: Owner, { server }: Context): SortedAttributes {
  const own = [...attributes, ...(owner.lent.get(name) ?? [])];
  // MVC knows a record by a method that record structs lack.
  const seesParameters =
    server.recordRules === "both" || (server.recordRules === "parameters" && owner.declaration.kind === "class");
  const positional = seesParameters ? parameterFor(name, recordConstructorOf(owner.declaration)) : undefined;
  const onOtherParameters = owner.layers
    .flatMap(({ constructors }) => constructors.map((other) => parameterFor(name, other)))
    .flatMap((parameter) => (parameter && parameter !== positional ? parameter.attributes : []));
  const overlooked = [...(owner.lentInVain.get(name) ?? []), ...onOtherParameters];
  if (!positional) return { read: own, overlooked };
  if (server.recordRules === "both") return { read: [...own, ...positional.attributes], overlooked, positional };
  return { read: positional.attributes, overlooked: [...own, ...overlooked], positional };
}
