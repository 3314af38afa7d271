/** Between the errors of nodes and react-hook-form's tree of errors. */
import { type FieldError, type FieldErrors, get, set } from "react-hook-form";
import { type FormNode, nodesBelow } from "../../js/runtime/forms/index.js";
import { canBeRegistered } from "./names.js";
import type { AnyForm } from "./types.js";

/** The nodes whose messages go under one name. */
export type NodesByName = Map<string, FormNode[]>;

export function nodesWithMessages(root: FormNode, form: AnyForm): NodesByName {
  const found: NodesByName = new Map();
  for (const node of nodesBelow(root)) {
    if (node.errors.length === 0 && node.notice === undefined) continue;
    const name = errorNameOf(node, form);
    found.set(name, [...(found.get(name) ?? []), node]);
  }
  return found;
}

/**
 * An object, a list and the form have their own errors under `root`. Those of a node that has no name go to the
 * nearest above it, and those within one registered input go to that.
 */
function errorNameOf(node: FormNode, { control }: AnyForm): string {
  const names: string[] = [];
  for (const key of node.path.map(String)) {
    if (!canBeRegistered(key)) return [...names, "root"].join(".");
    names.push(key);
    const name = names.join(".");
    const field: object = get(control._fields, name, {});
    if ("_f" in field && Object.keys(field).length === 1 && !control._names.array.has(name)) return name;
  }
  return (node.kind === "value" ? names : [...names, "root"]).join(".");
}

/** `types` has every message. That of a failed request is shown, but must not make the form invalid. */
export function fieldErrorOf(nodes: readonly FormNode[], purpose: "show" | "validate"): FieldError | undefined {
  const errors = nodes.flatMap((node) => {
    const hasNotice = purpose === "show" && node.notice !== undefined;
    return hasNotice ? [...node.errors, { rule: "request", message: node.notice ?? "" }] : node.errors;
  });
  const [first] = errors;
  if (!first) return undefined;
  const byRule = new Map<string, string | string[]>();
  for (const { rule, message } of errors) {
    const earlier = byRule.get(rule);
    byRule.set(rule, earlier === undefined ? message : [earlier, message].flat());
  }
  return { type: first.rule, message: first.message, types: Object.fromEntries(byRule) };
}

export function errorTreeOf(found: NodesByName): FieldErrors {
  const tree: FieldErrors = {};
  for (const [name, nodes] of found) {
    const error = fieldErrorOf(nodes, "validate");
    if (!error) continue;
    makeRoomForRows(tree, name, nodes);
    set(tree, name, error);
  }
  return tree;
}

/** `useFieldArray` moves the errors of rows only in an array, and `set` would make an object for a list's own. */
export function makeRoomForRows(tree: FieldErrors, name: string, [node]: readonly FormNode[]): void {
  if (node?.shape.kind !== "list" || !name.endsWith(".root")) return;
  const list = name.slice(0, -".root".length);
  if (get(tree, list) === undefined) set(tree, list, []);
}

export function isFieldError(value: unknown): value is FieldError & { readonly message: string } {
  return typeof (value as FieldError | null | undefined)?.message === "string";
}

/** Each error of a tree, by its name. */
export function errorsByName(
  tree: unknown,
  prefix = "",
  found = new Map<string, FieldError>(),
): Map<string, FieldError> {
  for (const [key, part] of Object.entries(tree ?? {})) {
    if (isFieldError(part)) found.set(prefix + key, part);
    else if (typeof part === "object" && key !== "ref") errorsByName(part, `${prefix}${key}.`, found);
  }
  return found;
}

/** The messages that a tree has for a name itself. Without a name, those of the form as a whole. */
export function messagesIn(tree: FieldErrors, name: string | undefined): string[] {
  const place: FieldError | undefined = name === undefined ? undefined : get(tree, name);
  const errors: unknown[] = name === undefined ? [tree.root, ...Object.values(tree.root ?? {})] : [place, place?.root];
  return [...new Set(errors.flatMap(messagesOfError))];
}

export function messagesOfError(error: unknown): string[] {
  if (!isFieldError(error)) return [];
  const all = [error.message, ...Object.values(error.types ?? {}).flat()];
  return all.filter((message): message is string => typeof message === "string");
}
