/** For frameworks that keep their inputs in plain objects and arrays. */
import type { PathSegment } from "../../path.js";
import type { ModelSchema, Shape } from "../../schema.js";
import { bareJson, shapeOfData } from "../inputs/derived.js";
import { hasMembers } from "../inputs/values.js";
import { buildGroup, isOneInput, itemsGiven, memberOf } from "./build.js";
import type { FormNode } from "./node.js";
import type { ValueNode } from "./value.js";

/** What a form starts with. A field for which `inputOf` gives undefined is left out. */
export function startingData(schema: ModelSchema, initial: unknown, inputOf: (node: ValueNode) => unknown): unknown {
  const dataOf = (node: FormNode): unknown => {
    if (node.kind === "value") return inputOf(node);
    const parts = Array.from(node.children, ([key, child]) => [key, dataOf(child)] as const);
    if (node.shape.kind === "list") return parts.map(([, item]) => item);
    const members = Object.fromEntries(parts.filter(([, data]) => data !== undefined));
    return node.kind === "group" ? { ...bareJson(node.schema), ...members } : members;
  };
  return dataOf(buildGroup(schema, initial));
}

export type Entry = [key: PathSegment, data: unknown, shape: Shape];

/** The fields or items in data, if it is the kind of object or collection that its shape calls for. */
export function entriesOf(data: unknown, shape: Shape): Entry[] | undefined {
  if (shape.kind === "model") {
    if (!hasMembers(data)) return undefined;
    return shape.schema().fields.map((field) => entry(field.name, memberOf(data, field.name), field.shape));
  }
  if (!("item" in shape) || isOneInput(shape)) return undefined;
  return itemsGiven(data, shape)?.map(([key, item]) => entry(key, item, shape.item));
}

/** The shape of a derived model is made anew for each entry. */
export function isSameShape(a: Shape, b: Shape): boolean {
  return a === b || (a.kind === "model" && b.kind === "model" && a.schema() === b.schema());
}

function entry(key: PathSegment, data: unknown, declared: Shape): Entry {
  return [key, data, shapeOfData(declared, data)];
}
