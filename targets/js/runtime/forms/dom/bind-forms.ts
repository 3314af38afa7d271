import type { ModelSchema } from "../../schema.js";
import { type BindOptions, type BoundForm, bindForm } from "./bind-form.js";

/** Binds every form that matches a selector, for as long as it is on the page. Gives a function that stops this. */
export function bindForms<T>(selector: string, schema: ModelSchema<T>, options?: BindOptions<T>): () => void {
  const bound = new Map<HTMLFormElement, BoundForm<T>>();
  const bindOnly = (forms: readonly HTMLFormElement[]): void => {
    for (const [form, binding] of bound) if (!forms.includes(form) && bound.delete(form)) binding.dispose();
    for (const form of forms) if (!bound.has(form)) bound.set(form, bindForm(form, schema, options));
  };
  const follow = (): void => bindOnly([...document.querySelectorAll<HTMLFormElement>(selector)]);
  const observer = new MutationObserver(follow);
  observer.observe(document, { childList: true, subtree: true });
  follow();
  return () => {
    observer.disconnect();
    bindOnly([]);
  };
}
