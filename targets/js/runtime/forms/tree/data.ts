/** For frameworks that keep their inputs in plain objects and arrays. */
import type { PathSegment } from "../../path.js";
import type { ModelSchema, Shape } from "../../schema.js";
import { bareJson, shapeOfData } from "../inputs/derived.js";
import { withoutFileList } from "../inputs/file-list.js";
import { hasMembers, isSameJson } from "../inputs/values.js";
import { Assigner, type Inputs } from "./assign.js";
import { buildGroup, buildNode, isOneInput, itemsGiven, loadGroup, memberOf, payloadOf } from "./build.js";
import { GroupNode } from "./group.js";
import type { FormNode } from "./node.js";
import type { ValueNode } from "./value.js";

/** Under this key, data that cannot hold all of its record keeps a way to load that. A spread carries it along. */
const loaderKey: unique symbol = /* @__PURE__ */ Symbol("record");

export type Loader = (group: GroupNode) => void;

export function loaderOf(data: unknown): Loader | undefined {
  return hasMembers(data) ? (data as { [loaderKey]?: Loader })[loaderKey] : undefined;
}

/** What a form starts with, where the application makes the data and only later the form. */
export function startingData(schema: ModelSchema, initial: unknown, inputOf: (node: ValueNode) => unknown): unknown {
  const group = buildGroup(schema, initial);
  const data = dataOf(group, inputOf);
  if (initial === undefined) return data;

  const fromData = new GroupNode(schema);
  new Assigner().assign(fromData, partsOfData(data, fromData.shape));
  group.settle();
  fromData.settle();
  const record = payloadOf(group);
  if (isSameJson(record, payloadOf(fromData))) return data;
  const load: Loader = (target) => {
    loadGroup(target, initial);
    dataOf(target, inputOf);
  };
  return Object.assign(data as object, { [loaderKey]: load });
}

/** The data for a node's inputs, which they are from then on known to hold. Undefined leaves a field out. */
export function dataOf(node: FormNode, inputOf: (node: ValueNode) => unknown): unknown {
  if (node.kind === "value") {
    const input = inputOf(node);
    node.showAs(input);
    return input;
  }
  const parts = Array.from(node.children, ([key, child]) => [key, dataOf(child, inputOf)] as const);
  if (node.shape.kind === "list") return parts.map(([, item]) => item);
  const members = Object.fromEntries(parts.filter(([, data]) => data !== undefined));
  return node.kind === "group" ? { ...bareJson(node.schema), ...members } : members;
}

/** The inputs in a model's data. A field that the data does not name holds what a new form would. */
export function partsOfData(data: unknown, shape: Shape): Map<PathSegment, Inputs> {
  const parts = new Map<PathSegment, Inputs>();
  const whole = shape.kind === "model" && !hasMembers(data) ? {} : data;
  for (const [key, given, inner] of entriesOf(whole, shape) ?? []) {
    const isMissing = given === undefined && shape.kind === "model" && !Object.hasOwn(whole as object, key);
    const field = isMissing ? shape.schema().fields.find(({ name }) => name === key) : undefined;
    const part = field ? dataOf(buildNode(inner, undefined, field), ({ input }) => input) : given;
    const hasParts = !isOneInput(inner) && entriesOf(part, inner) !== undefined;
    parts.set(
      key,
      hasParts ? { parts: partsOfData(part, inner), shape: inner } : { input: withoutFileList(part, inner) },
    );
  }
  return parts;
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
