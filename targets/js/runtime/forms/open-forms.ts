import { type FormSettings, formSettings } from "./settings.js";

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

/** Runs the rules of every open form afresh, for when their messages, or the rules themselves, have changed. */
export function recheckOpenForms(): void {
  for (const form of [...openForms]) form.deref()?.recheck();
}

export function configureForms(settings: FormSettings): void {
  Object.assign(formSettings, settings);
  recheckOpenForms();
}
