import { type JsonObject, own } from "../../json.js";
import type { ModelSchema, Shape } from "../../schema.js";
import { hasMembers } from "./values.js";

/** The derived model that data names by its discriminator, or else the declared one. */
export function schemaOfData(declared: ModelSchema, data: unknown): ModelSchema {
  const isNamed = ({ discriminator }: ModelSchema): boolean =>
    discriminator !== undefined && hasMembers(data) && own(data, discriminator.name) === discriminator.value;
  return declared.derived?.().find(isNamed) ?? declared;
}

export function shapeOfData(declared: Shape, data: unknown): Shape {
  if (declared.kind !== "model" || !declared.schema().derived) return declared;
  const schema = schemaOfData(declared.schema(), data);
  return { kind: "model", schema: () => schema };
}

/** A model's JSON object before any field is in it. The server looks for a discriminator only in first place. */
export function bareJson({ discriminator }: ModelSchema): JsonObject {
  return discriminator ? { [discriminator.name]: discriminator.value } : {};
}
