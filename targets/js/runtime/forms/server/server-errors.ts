import { requestTexts } from "../../request-texts.js";
import { type Changes, type FormNode, nodesBelow } from "../tree/node.js";
import { type PartsOf, placeServerErrors, serverNamesOf } from "./places.js";

export const partsOfNode: PartsOf<FormNode> = (node) =>
  Array.from(node.json === null ? [] : node.children, ([key, child]) => [
    node.kind === "group" && child.field ? serverNamesOf(child.field) : [String(key)],
    child,
  ]);

/** Replaces the server errors of a form with those of an error body, and gives the nodes that have some. */
export function showServerErrors(form: FormNode, body: unknown, status?: number): FormNode[] {
  const changes = form.root.settle();
  const { placed, notice } = placeServerErrors(body, form, partsOfNode, status);
  for (const node of nodesBelow(form)) setServerErrors(node, placed.get(node) ?? [], changes);
  if (form.notice !== notice) changes.add(form);
  form.notice = notice;
  form.publish(changes);
  return notice === undefined ? [...placed.keys()] : [form, ...placed.keys()];
}

/** Shows why a request has failed. `status` is undefined if it never reached the server. */
export function showRequestFailure(form: FormNode, body: unknown, status: number | undefined): void {
  if (showServerErrors(form, body, status).length === 0) showServerErrors(form, requestTexts.failed);
}

export function setServerErrors(node: FormNode, messages: readonly string[], changes: Changes): void {
  if (messages.length > 0 || node.serverErrors.length > 0) changes.add(node);
  node.serverErrors = messages.map((message) => ({ rule: "server", message }));
}
