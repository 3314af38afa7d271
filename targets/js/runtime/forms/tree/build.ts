import type { DateLike } from "../../clock-text.js";
import { type JsonObject, own } from "../../json.js";
import type { PathSegment } from "../../path.js";
import { Report } from "../../report.js";
import type { FieldSchema, ModelSchema, Shape } from "../../schema.js";
import { attempt } from "../../validate.js";
import { bareJson, schemaOfData } from "../inputs/derived.js";
import { asMember } from "../inputs/to-json.js";
import { copyOfJson, hasMembers, putMember } from "../inputs/values.js";
import { CollectionNode } from "./collection.js";
import { GroupNode } from "./group.js";
import type { FormNode } from "./node.js";
import { startingInput, ValueNode } from "./value.js";

/** What a form can start from: any part of a model, with blanks anywhere. */
export type Initial<T> = T extends readonly (infer Item)[]
  ? readonly (Initial<Item> | null)[]
  : T extends Blob
    ? T
    : T extends object
      ? { readonly [Name in keyof T]?: Initial<T[Name]> | null | undefined }
      : string extends T
        ? T | DateLike
        : T;

/** Whether one input holds the whole value, as a multiple select holds a list. */
export function isOneInput(shape: Shape): boolean {
  if (shape.kind === "list") return shape.item.kind === "choice" || shape.item.kind === "file";
  return shape.kind !== "model" && shape.kind !== "dictionary";
}

/** The tree for a model, with an input for each field. What `initial` leaves out starts as the server declares it. */
export function buildGroup(schema: ModelSchema, initial: unknown, field?: FieldSchema): GroupNode {
  const group = new GroupNode(schema, field);
  loadGroup(group, initial);
  return group;
}

/** Gives each field of a group a new node, from a record. */
export function loadGroup(group: GroupNode, record: unknown): void {
  for (const field of group.schema.fields) {
    const given = hasMembers(record) ? memberOf(record, field.name) : undefined;
    const hasEmptyText = given === "" || (Array.isArray(given) && given.includes(""));
    const keepsEmpty = hasEmptyText && takesEmptyText(group.schema, field, given);
    group.setChild(field, buildNode(field.shape, given, field, keepsEmpty));
  }
}

/** A record may hold an empty string only if the field's own rules accept one. Otherwise it stands for a blank. */
export function takesEmptyText({ checks }: ModelSchema, field: FieldSchema, json: unknown = ""): boolean {
  const report = new Report();
  attempt(report, () => {
    const value = field.read({ [field.name]: json }, report);
    const model = { [field.declaredName]: value };
    for (const check of checks) if (check.field === field.name) check.run(value, report, model);
  });
  return report.failures.length === 0;
}

/** An application's own class may hold a value behind a getter. */
export function memberOf(object: JsonObject, name: string): unknown {
  return name in Object.prototype ? own(object, name) : object[name];
}

export function buildNode(shape: Shape, given: unknown, field?: FieldSchema, keepsEmpty = false): FormNode {
  const value = given === undefined ? copyOfJson(startingInput(shape, field)) : given;
  if (shape.kind === "model") {
    if (field?.recursive && !hasMembers(given)) return new ValueNode(shape, field, null);
    const group = buildGroup(schemaOfData(shape.schema(), value), value, field);
    if (field?.mayBeAbsent && hasMembers(value) && !group.isFilled) group.setPresence(true);
    return group;
  }
  if ("item" in shape && !isOneInput(shape)) {
    const collection = new CollectionNode(shape, field);
    const items = itemsGiven(value, shape);
    if (items)
      collection.setItems(items.map(([key, item]) => [key, buildNode(shape.item, item, undefined, keepsEmpty)]));
    return collection;
  }
  const node = new ValueNode(shape, field, value);
  if (given !== undefined) node.load(given, keepsEmpty && shape.kind === "text");
  return node;
}

/** The keys and items of a value, if it is the kind of collection that the shape calls for. */
export function itemsGiven(value: unknown, { kind }: Shape): [PathSegment, unknown][] | undefined {
  if (kind === "list") return Array.isArray(value) ? [...value.entries()] : undefined;
  return hasMembers(value) ? Object.entries(value) : undefined;
}

/** What a settled model sends: a copy, with members in the order of their fields. */
export function payloadOf(group: GroupNode): JsonObject {
  const payload = bareJson(group.schema);
  for (const field of group.schema.fields) {
    const child = group.children.get(field.name);
    if (child) putMember(payload, field.name, asMember(sentBy(child), field));
  }
  return payload;
}

function sentBy(node: FormNode): unknown {
  if (node.kind === "value" || node.json === null) return copyOfJson(node.json);
  if (node.kind === "group") return payloadOf(node);
  const items = Array.from(node.children, ([key, item]) => [key, sentBy(item)] as const);
  return node.shape.kind === "list" ? items.map(([, item]) => item) : Object.fromEntries(items);
}
