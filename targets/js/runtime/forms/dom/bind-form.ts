import { formatPath } from "../../path.js";
import type { ModelSchema } from "../../schema.js";
import type { ValidationResult } from "../../validate.js";
import { FormCore } from "../form-core.js";
import { showServerErrors } from "../server/server-errors.js";
import type { FormOptions } from "../settings.js";
import { type Send, type SubmitResult, submitWith } from "../submit.js";
import { type Initial, payloadOf } from "../tree/build.js";
import { type FormNode, nodesBelow } from "../tree/node.js";
import { FormView, type ShowMessages } from "./form-view.js";
import { withPostedNumbers } from "./native-post.js";
import { FormReader, type Place } from "./read-form.js";
import { watchUnreadable } from "./unreadable.js";

export interface BindOptions<T> extends FormOptions {
  /** What leads every input's name, such as `Input` in `Input.Email`. It is worked out unless told. */
  readonly prefix?: string;
  /** A record to edit, which is written into the inputs. */
  readonly initial?: Initial<T> | undefined;
  /** Called for a valid form in place of the browser's own submission. */
  readonly onSubmit?: (payload: T, form: BoundForm<T>) => void;
  /** Shows a field's messages in another way than in an element beside it. */
  readonly showMessages?: ShowMessages;
}

/** Validates a form element: a field once the user has left it, all fields on submitting, and from then on live. */
export function bindForm<T>(form: HTMLFormElement, schema: ModelSchema<T>, options: BindOptions<T> = {}): BoundForm<T> {
  return new BoundForm(form, schema, options);
}

export class BoundForm<T> {
  readonly #form: HTMLFormElement;
  readonly #options: BindOptions<T>;
  readonly #reader: FormReader;
  readonly #core: FormCore;
  readonly #view: FormView;
  readonly #listeners = new AbortController();
  readonly #observer = new MutationObserver(() => this.#update());
  readonly #hadNoValidate: boolean;
  #places: Place[] = [];
  #isClicking = false;
  /** A submission that waits for asynchronous rules. */
  #waiting: { readonly submitter: HTMLElement | null } | undefined;

  constructor(form: HTMLFormElement, schema: ModelSchema<T>, options: BindOptions<T>) {
    if (!(form instanceof HTMLFormElement))
      throw new TypeError(`bindForm takes a form element, and was given ${form}.`);
    this.#form = form;
    this.#options = options;
    this.#reader = new FormReader(form, schema, options.prefix);
    if (!options.onSubmit) this.#reader.posting = schema.posted;
    this.#view = new FormView(form, options.showMessages);
    // The browser's own checks would speak first, and in other words than the server's.
    this.#hadNoValidate = form.noValidate;
    form.noValidate = true;

    this.#core = new FormCore(this.#reader.root, options);
    this.#core.page = { element: form, inputOf: (node) => this.#reader.inputOf(node) };
    this.#listeners.signal.addEventListener(
      "abort",
      this.#core.subscribe(() => this.#show()),
    );
    this.#core.open();
    this.#places = options.initial ? this.#reader.load(options.initial) : this.#reader.read();
    this.#view.adoptServerMessages(this.#places);
    this.#show();
    this.#listen();
  }

  /** Starts afresh from a record. What the user leaves unchanged is sent as it came. */
  load(record: Initial<T>): void {
    this.#waiting = undefined;
    this.#view.reset();
    this.#places = this.#reader.load(record);
    showServerErrors(this.#reader.root, undefined);
  }

  /** Validates the form, waits for its asynchronous rules, calls `send`, and shows the server's errors. */
  async submit<Answer>(send: Send<T, Answer>): Promise<SubmitResult<Answer>> {
    // A script sends this form after all, so its inputs are converted.
    this.#reader.posting = undefined;
    const result = await submitWith(this.#core, { showMessages: () => this.validate() }, send);
    if (result.status !== "saved") this.#view.focusFirstError(this.#places);
    return result;
  }

  /** Shows every message, and gives the errors. Asynchronous rules that have not answered count for nothing. */
  validate(): ValidationResult {
    this.#places = this.#reader.read();
    this.#view.visitAll(this.#places);
    this.#show();
    const errors = this.#nodes.flatMap((node) =>
      node.errors.map(({ rule, message }) => ({ path: formatPath(node.path), rule, message })),
    );
    return { valid: errors.length === 0, errors };
  }

  /** What to send: inputs as their JSON types, disabled ones included. */
  toPayload(): T {
    this.#update();
    const { root, posting } = this.#reader;
    const payload = payloadOf(root);
    return (posting ? withPostedNumbers(payload, root.schema, posting) : payload) as T;
  }

  /** Shows the messages of a server's error body, each until its field changes or the form is submitted again. */
  applyServerErrors(body: unknown): void {
    this.#places = this.#reader.read();
    this.#view.visitAll(this.#places);
    if (showServerErrors(this.#reader.root, body).length > 0) this.#view.focusFirstError(this.#places);
  }

  dispose(): void {
    this.#listeners.abort();
    this.#observer.disconnect();
    this.#core.close();
    this.#form.noValidate = this.#hadNoValidate;
  }

  get #nodes(): FormNode[] {
    const unposted = new Set(this.#places.filter((place) => this.#isUnposted(place)).map(({ node }) => node));
    return nodesBelow(this.#reader.root).filter((node) => !unposted.has(node));
  }

  /** The browser leaves a disabled input out, so what it holds cannot be wrong. */
  #isUnposted({ inputs }: Place): boolean {
    return (
      this.#reader.posting !== undefined && inputs.length > 0 && inputs.every((input) => input.matches(":disabled"))
    );
  }

  #listen(): void {
    const { signal } = this.#listeners;
    const form = this.#form;
    const afterEvent = (work: () => void): unknown => setTimeout(() => signal.aborted || work());
    const edit = (): void => {
      this.#waiting = undefined;
      this.#update();
    };
    form.addEventListener("input", edit, { signal });
    signal.addEventListener("abort", watchUnreadable(form, edit));
    form.addEventListener("change", ({ target }) => this.#change(target), { signal });
    form.addEventListener("focusout", ({ target }) => this.#leave(target), { signal });
    // The inputs still hold their old values while this event is told.
    form.addEventListener("reset", () => afterEvent(() => this.#reset()), { signal });
    const press = ({ target }: MouseEvent): void => {
      // A select's list swallows the release.
      this.#isClicking = !(target instanceof HTMLSelectElement);
      const release = (): void => {
        this.#isClicking = false;
        this.#show();
      };
      form.ownerDocument.addEventListener("mouseup", () => afterEvent(release), { signal, once: true, capture: true });
    };
    form.addEventListener("mousedown", press, { signal });
    // Capturing puts it before the application's own listeners, which then hear only of valid forms.
    form.addEventListener("submit", (event) => this.#submit(event), { signal, capture: true });
    this.#observer.observe(form, { childList: true, subtree: true, attributeFilter: ["name", "disabled"] });
  }

  #change(target: EventTarget | null): void {
    this.#update();
    // A remote rule may send an input that is no field of the model.
    if (!this.#places.some(({ inputs }) => inputs.some((input) => input === target))) this.#core.recheck();
  }

  #update(): void {
    this.#places = this.#reader.read();
    this.#show();
  }

  #show(): void {
    const nodes = this.#nodes;
    this.#view.show(this.#places, nodes);
    // What we have just written is no news.
    this.#observer.takeRecords();
    const waiting = this.#waiting;
    if (!waiting || nodes.some((node) => node.isPending)) return;
    this.#waiting = undefined;
    HTMLFormElement.prototype.requestSubmit.call(this.#form, waiting.submitter?.isConnected ? waiting.submitter : null);
  }

  #leave(target: EventTarget | null): void {
    this.#places = this.#reader.read();
    const place = this.#places.find(({ inputs }) => inputs.some((input) => input === target));
    if (place) this.#view.visit(place.node);
    // A message could move what is being clicked from under the pointer.
    if (!this.#isClicking) this.#show();
  }

  #reset(): void {
    this.#waiting = undefined;
    this.#view.reset();
    this.#places = this.#reader.read();
    showServerErrors(this.#reader.root, undefined);
  }

  #submit(event: SubmitEvent): void {
    if (event.submitter?.hasAttribute("formnovalidate")) return;
    // What the server refused before, it may accept this time.
    this.#waiting = undefined;
    showServerErrors(this.#reader.root, undefined);
    const { valid } = this.validate();
    if (!valid || this.#nodes.some((node) => node.isPending)) {
      event.preventDefault();
      event.stopImmediatePropagation();
      if (!this.#core.hasLastingErrors) this.#waiting = { submitter: event.submitter };
      else this.#view.focusFirstError(this.#places);
    } else if (this.#options.onSubmit) {
      event.preventDefault();
      this.#options.onSubmit(this.toPayload(), this);
    }
  }
}
