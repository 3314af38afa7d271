import { type FormOptions, type FormSettings, formSettings } from "./settings.js";
import type { GroupNode } from "./tree/group.js";
import { type Changes, nodesBelow } from "./tree/node.js";

/** Held weakly: a form that the application has dropped needs no closing. */
const openForms = /* @__PURE__ */ new Set<WeakRef<GroupNode>>();
const collected = /* @__PURE__ */ new FinalizationRegistry<WeakRef<GroupNode>>((form) => openForms.delete(form));

/** Makes a tree a live form. `show` is told of what changes without an edit: answers, server errors, rechecks. */
export function openForm(root: GroupNode, show: (changes: Changes) => void, options: FormOptions = {}): void {
  root.host = { show, options };
  const form = new WeakRef(root);
  openForms.add(form);
  collected.register(root, form);
}

/** Abandons the questions that a form, or a part of one, is waiting on. */
export function closeForm(form: GroupNode): void {
  form.host = undefined;
  for (const node of nodesBelow(form)) if (node.kind === "group") node.rules.cancelInquiries();
}

/** Runs the rules of every open form afresh, for when their messages, or the rules themselves, have changed. */
export function recheckOpenForms(): void {
  for (const form of [...openForms]) {
    const root = form.deref();
    if (!root?.host || root.parent) continue;
    for (const node of nodesBelow(root)) node.refresh();
    root.publish();
  }
}

export function configureForms(settings: FormSettings): void {
  Object.assign(formSettings, settings);
  recheckOpenForms();
}
