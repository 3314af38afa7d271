import { type ErrorOption, type Field, type FieldValues, get, type ResolverResult } from "react-hook-form";
import {
  type FormOptions,
  FormStore,
  isSameJson,
  type ModelSchema,
  type SubmitResult,
  showServerErrors,
  watchUnreadable,
} from "../../js/runtime/forms/index.js";
import { ErrorDisplay } from "./display.js";
import type { AnyForm } from "./types.js";
import { emptyValues, loadValues } from "./values.js";

/** By `control`, which `useFormContext` gives too. */
const links = /* @__PURE__ */ new WeakMap<object, FormLink>();

export function linkOf({ control }: { readonly control: object }, caller: string): FormLink {
  const link = links.get(control);
  if (!link) throw new TypeError(`${caller} takes a form from a generated hook, such as useOrderForm().`);
  return link;
}

/** Ties a form of react-hook-form, which has the values, to a store, which has the rules. Making one starts nothing. */
export class FormLink {
  readonly store: FormStore<unknown>;
  readonly startingValues: FieldValues;
  submission: Promise<SubmitResult<unknown>> | undefined;
  readonly #schema: ModelSchema;
  readonly #options: FormOptions = {};
  #attached: { readonly form: AnyForm; readonly display: ErrorDisplay } | undefined;
  /** What `reset()` goes back to. */
  #record: unknown;
  /** What asynchronous default values have given, until react-hook-form has put it into the inputs. */
  #arriving: { readonly record: unknown } | undefined;
  #isResetting = false;
  #isUpdateDue = false;
  #reading: Promise<void> | undefined;

  constructor(schema: ModelSchema, record: unknown) {
    this.#schema = schema;
    this.#record = record;
    this.store = new FormStore(schema, this.#options);
    this.startingValues = loadValues(this.store, record);
  }

  get form(): AnyForm {
    return this.#parts.form;
  }

  get #parts(): { readonly form: AnyForm; readonly display: ErrorDisplay } {
    if (!this.#attached) throw new Error("The form has not been rendered yet.");
    return this.#attached;
  }

  /** Has the form take records and give payloads. The object stays react-hook-form's own. */
  attach(form: AnyForm): void {
    if (this.#attached?.form === form) return;
    this.#attached = { form, display: new ErrorDisplay(this.store, form) };
    links.set(form.control, this);
    const { reset, handleSubmit } = form;
    form.reset = (given, keep) => {
      const record = this.#recordOf(typeof given === "function" ? given(form.getValues()) : given);
      this.#isResetting = true;
      try {
        reset(record === undefined ? undefined : emptyValues(this.#schema, record), keep);
      } finally {
        this.#isResetting = false;
      }
      this.#load(record ?? this.#record);
      if (!keep?.keepDefaultValues) this.#record = record ?? this.#record;
    };
    form.handleSubmit = ((onValid, onInvalid) => (event) => {
      const wasOpen = this.store.isOpen;
      this.#prepareToSubmit();
      // react-hook-form would leave disabled inputs out, which the server has rules for like any other.
      const submit = handleSubmit((_values, passed) => {
        if (wasOpen && !this.store.isOpen) return undefined;
        if (!this.store.hasErrors) return onValid(this.store.payload, passed);
        // Older releases drop the errors of the form as a whole, and take it for valid.
        const errors = this.#parts.display.allErrors();
        if (errors.root) form.setError("root", errors.root as ErrorOption);
        return onInvalid?.(errors, passed);
      }, onInvalid);
      return submit(event);
    }) as AnyForm["handleSubmit"];
    form.control.handleSubmit = form.handleSubmit;
  }

  /** Takes the options of the latest render, whose `request` may hold a newer token. */
  setOptions(options: FormOptions): void {
    for (const key of Object.keys(this.#options)) Reflect.deleteProperty(this.#options, key);
    Object.assign(this.#options, options);
  }

  /** The inputs' values for a record that asynchronous default values have given. */
  expect(record: unknown): FieldValues {
    this.#arriving = { record };
    return emptyValues(this.#schema, record);
  }

  /** Starts to follow the form, once that is mounted. Gives a function that stops this. */
  connect(): () => void {
    const { _subjects: subjects } = this.form.control;
    // Older releases tell of values through a subject of their own.
    const sources: (typeof subjects.state | undefined)[] = [subjects.state, Reflect.get(subjects, "values")];
    const subscriptions = sources.map((source) => source?.subscribe({ next: (state) => this.#follow(state) }));
    const unsubscribe = this.store.subscribe(() => this.#updateSoon());
    const stopWatching = typeof document === "undefined" ? undefined : watchUnreadable(document, this.#onUnreadable);
    this.readValues();
    this.store.open();
    return () => {
      for (const subscription of subscriptions) subscription?.unsubscribe();
      unsubscribe();
      stopWatching?.();
      this.store.close();
    };
  }

  readValues(): void {
    this.store.setValues(this.form.control._formValues);
  }

  /** A render may ask for it, and must not set the state of other components. So they are told later. */
  currentPayload(): unknown {
    this.store.assign(this.form.control._formValues);
    this.store.root.settle();
    if (this.store.isOpen) queueMicrotask(() => this.store.publish());
    return this.store.payload;
  }

  showErrors(): void {
    this.#parts.display.update();
  }

  /** The resolver. It waits for asynchronous rules only where their answers could change its verdict. */
  async resolve(names: readonly string[] = []): Promise<ResolverResult<FieldValues, unknown>> {
    // `register` calls it while rendering, when no state may be set, and once for each field.
    this.#reading ??= Promise.resolve().then(() => {
      this.#reading = undefined;
      this.readValues();
    });
    await this.#reading;
    while (this.#isUndecided(names)) await this.#nextChange();
    if (this.store.snapshot.hasErrors) return { values: {}, errors: this.#parts.display.allErrors() };
    return { values: this.store.payload, errors: {} };
  }

  #follow(state: { readonly name?: string; readonly type?: string; readonly isLoading?: boolean }): void {
    if (this.#arriving && state.isLoading === false && !("isDirty" in state)) {
      this.#record = this.#arriving.record;
      this.#arriving = undefined;
      this.#load(this.#record);
    } else if (("values" in state || state.type !== undefined) && !this.#isResetting) {
      if (state.name !== undefined) this.#parts.display.edited.add(state.name);
      this.readValues();
    }
  }

  #isUndecided(names: readonly string[]): boolean {
    const { isPending } = this.store.snapshot;
    if (!isPending || !this.store.hasLastingErrors) return isPending;
    const named = names.map((name) => this.store.snapshotAt(name.split(".")));
    return named.some((field) => field?.isPending) && !named.some((field) => field?.hasErrors);
  }

  #nextChange(): Promise<void> {
    return new Promise((resolve) => {
      const unsubscribe = this.store.subscribe(() => {
        unsubscribe();
        resolve();
      });
    });
  }

  /** Not at once: react-hook-form may be telling its listeners of a state, and the later ones would get a stale one. */
  #updateSoon(): void {
    if (this.#isUpdateDue) return;
    this.#isUpdateDue = true;
    queueMicrotask(() => {
      this.#isUpdateDue = false;
      if (this.store.isOpen) this.showErrors();
    });
  }

  /** `reset(getValues())` is how many mark a form as saved. The payload has what the inputs cannot show. */
  #recordOf(given: unknown): unknown {
    return isSameJson(given, this.form.control._formValues) ? this.currentPayload() : (given ?? undefined);
  }

  #load(record: unknown): void {
    loadValues(this.store, record);
    this.readValues();
    this.#parts.display.remember();
  }

  #prepareToSubmit(): void {
    const { control } = this.form;
    this.readValues();
    // What was typed before the page was hydrated has sent no event that we heard.
    for (const name of control._names.mount) {
      const element = this.#registeredAs(name) as HTMLInputElement | undefined;
      if (element?.validity?.badInput) this.store.noteUnreadable(name.split("."), element);
    }
    // What the server rejected before, it may accept this time.
    showServerErrors(this.store.root, undefined);
  }

  /** An element, or what stands for one. */
  #registeredAs(name: string): object | undefined {
    return (get(this.form.control._fields, name) as Partial<Field> | undefined)?._f?.ref;
  }

  readonly #onUnreadable = (element: HTMLInputElement): void => {
    const registered = this.#registeredAs(element.name);
    // A `Controller` keeps its element to itself, so there the name must do.
    if (!registered || (registered !== element && "nodeType" in registered)) return;
    this.store.noteUnreadable(element.name.split("."), element);
    this.readValues();
  };
}
