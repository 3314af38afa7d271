/** What leads the names of a model's inputs in a form or a query. */
import type { Context } from "../context.js";
import { membersOf } from "../members/index.js";
import { textOf } from "../names.js";
import { inheritedAttributes, lineageOf } from "../types/lineage.js";
import { type HostAttribute, hostAttributes } from "./attributes.js";
import type { Receiver } from "./receiver.js";

const namingProperties: ReadonlyMap<string, string> = new Map([
  ["Bind", "Prefix"],
  ["BindProperty", "Name"],
  ["FromForm", "Name"],
  ["FromQuery", "Name"],
  ["FromUri", "Name"],
  ["ModelBinder", "Name"],
]);

export function prefixOf(receiver: Receiver, context: Context): string | undefined {
  const { handler, model, holder, bindings } = receiver;
  // Minimal APIs and FastEndpoints read a model's members from bare names, whatever its parameter is called.
  if (bindings[0] === "json" || handler.host === "minimal" || handler.host === "fastEndpoints") return undefined;
  if (receiver.statedPrefix !== undefined) return receiver.statedPrefix || undefined;
  const [name] = holder;
  if (name === undefined) return undefined;

  const { declarations } = context;
  const attributes = [...receiver.attributes, ...inheritedAttributes(lineageOf(model, declarations))];
  const stated = hostAttributes(attributes, declarations)
    .map(nameGivenBy)
    .find((given) => given !== undefined);
  if (stated !== undefined) return stated || undefined;
  if (!handler.parameters.some((parameter) => parameter.name === name)) return name;
  // MVC falls back on bare names only if no input starts with the parameter's name.
  const isShadowed = membersOf(model, context).some(
    ({ jsonName, isSent }) => isSent && jsonName.toLowerCase() === name.toLowerCase(),
  );
  return isShadowed ? name : undefined;
}

export function nameGivenBy({ name, properties }: HostAttribute): string | undefined {
  const property = namingProperties.get(name);
  return property === undefined ? undefined : textOf(properties.get(property));
}
