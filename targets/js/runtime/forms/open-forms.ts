import { type FormSettings, formSettings } from "./settings.js";
import type { GroupNode } from "./tree/group.js";
import { type FormHost, nodesBelow } from "./tree/node.js";

/** A form, or a control with validators of its own. */
export interface OpenForm {
  recheck(): void;
}

/** A language or an added rule is for the whole page. They are held weakly, so one that is dropped needs no closing. */
const openForms = /* @__PURE__ */ new Set<WeakRef<OpenForm>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<OpenForm>>((form) => openForms.delete(form));

/** Has `recheckOpenForms` reach it for as long as something else holds it. */
export function keepCurrent<Form extends OpenForm>(form: Form): Form {
  const reference = new WeakRef(form);
  openForms.add(reference);
  collected.register(form, reference);
  return form;
}

/** Makes a tree a live form. Its host is told of what changes without an edit: answers, server errors, rechecks. */
export function openForm(root: GroupNode, host: FormHost): void {
  const recheck = (): void => {
    if (!root.host || root.parent) return;
    for (const node of nodesBelow(root)) node.refresh();
    root.publish();
  };
  root.host = keepCurrent({ ...host, recheck });
}

/** Abandons the questions that a form, or a part of one, is waiting on. */
export function closeForm(form: GroupNode): void {
  form.host = undefined;
  for (const node of nodesBelow(form)) if (node.kind === "group") node.rules.cancelInquiries();
}

/** Runs the rules of every open form afresh, for when their messages, or the rules themselves, have changed. */
export function recheckOpenForms(): void {
  for (const form of [...openForms]) form.deref()?.recheck();
}

export function configureForms(settings: FormSettings): void {
  Object.assign(formSettings, settings);
  recheckOpenForms();
}
