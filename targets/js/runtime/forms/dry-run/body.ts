/** Makes a body that the server can bind out of a form that is half filled in. */
import { isFile, isJsonObject, type JsonObject, own } from "../../json.js";
import { bareJson } from "../inputs/derived.js";
import { asMember } from "../inputs/to-json.js";
import { copyOfJson, hasMembers, putMember, setMember } from "../inputs/values.js";
import type { GroupNode } from "../tree/group.js";
import type { FormNode } from "../tree/node.js";
import type { DryRunEndpoint, PathPattern } from "./request.js";

export type HasError = (node: FormNode) => boolean;

/** The payload without its files and its invalid values. */
export function validPartOf(group: GroupNode, hasError: HasError): JsonObject {
  const body = bareJson(group.schema);
  for (const field of group.schema.fields) {
    const child = group.children.get(field.name);
    const json = child && validJsonOf(child, hasError);
    if (json !== undefined) putMember(body, field.name, asMember(json, field));
  }
  return body;
}

function validJsonOf(node: FormNode, hasError: HasError): unknown {
  if (node.kind === "value" || node.json === null)
    return hasError(node) || holdsFile(node.json) ? undefined : copyOfJson(node.json);
  if (node.kind === "group") return validPartOf(node, hasError);
  const items = Array.from(node.children, ([key, item]) => [key, validJsonOf(item, hasError)] as const);
  // Without one of its items, the others would have other indexes.
  if (items.some(([, item]) => item === undefined)) return undefined;
  return node.shape.kind === "list" ? items.map(([, item]) => item) : Object.fromEntries(items);
}

export function holdsFile(json: unknown): boolean {
  return isFile(json) || ((Array.isArray(json) || hasMembers(json)) && Object.values(json).some(holdsFile));
}

export function withStandIns(validPart: JsonObject, { standIns }: DryRunEndpoint): JsonObject {
  const body = copyOfJson(validPart) as JsonObject;
  for (const { path, value } of standIns) addStandIn(body, path, value);
  return body;
}

function addStandIn(json: unknown, [key, ...rest]: PathPattern, value: unknown): void {
  if (typeof json !== "object" || json === null || key === undefined) return;
  if (key === null) for (const item of Object.values(json)) addStandIn(item, rest, value);
  else if (rest.length > 0) addStandIn(own(json, key), rest, value);
  else if (isJsonObject(json) && own(json, key) === undefined) setMember(json, key, copyOfJson(value));
}
