import { formatPath } from "../../path.js";
import { setServerErrors } from "../server/server-errors.js";
import type { FormNode } from "../tree/node.js";
import type { Place } from "./read-form.js";
import type { InputElement } from "./read-input.js";
import { insertLabel, markInputs, visibleInputs, writeLabel } from "./show-messages.js";
import { messagesInSummary, writeSummary } from "./summary.js";

/** Called when the messages to show for a field change; none means that it is valid again. */
export type ShowMessages = (input: InputElement, messages: readonly string[], path: string) => void;

/** Decides which messages the user is to see, and shows them. */
export class FormView {
  readonly #form: HTMLFormElement;
  readonly #showMessages: ShowMessages | undefined;
  /** Those that the user has left, or has tried to submit. A row that is added later starts quiet. */
  #visited = new WeakSet<FormNode>();
  readonly #told = new WeakMap<InputElement, string>();
  /** The message elements of our own making, by the input that each follows. */
  readonly #inserted = new Map<InputElement, HTMLElement>();
  #hasSummary = false;
  #summary: Element | undefined;

  constructor(form: HTMLFormElement, showMessages: ShowMessages | undefined) {
    this.#form = form;
    this.#showMessages = showMessages;
  }

  /** A page that the server has sent back holds messages that only the server could find. */
  adoptServerMessages(places: readonly Place[]): void {
    const shown = new Set<string>();
    for (const { node, label } of places) {
      const message = label?.matches(".field-validation-error") && label.textContent?.trim();
      if (!message) continue;
      if (!messagesOf(node).includes(message)) setServerErrors(node, [message], new Set());
      for (const each of messagesOf(node)) shown.add(each);
      this.#visited.add(node);
    }
    const inSummary = messagesInSummary(this.#form);
    const [root] = places;
    if (!root || inSummary.length === 0) return;
    const rest = inSummary.filter((message) => !shown.has(message));
    setServerErrors(root.node, [...root.node.serverErrors.map(({ message }) => message), ...rest], new Set());
    this.#hasSummary = true;
  }

  visit(node: FormNode): void {
    this.#visited.add(node);
  }

  visitAll(places: readonly Place[]): void {
    for (const { node } of places) this.#visited.add(node);
    this.#hasSummary = true;
  }

  reset(): void {
    this.#visited = new WeakSet();
    this.#hasSummary = false;
  }

  /** `nodes` are all that count: a field whose inputs have gone has no place, but can still be wrong. */
  show(places: readonly Place[], nodes: readonly FormNode[]): void {
    const lastInputs = new Set(places.map((place) => visibleInputs(place).at(-1)));
    for (const [input, label] of this.#inserted)
      if (!lastInputs.has(input) && this.#inserted.delete(input)) label.remove();
    const counted = new Set(nodes);
    const placed = new Set(
      places.filter((place) => this.#showAt(place, counted.has(place.node))).map(({ node }) => node),
    );
    const unplaced = this.#hasSummary ? nodes.filter((node) => !placed.has(node)) : [];
    const all = this.#hasSummary ? nodes.filter((node) => !placed.has(node) || this.#isShown(node)) : [];
    this.#summary = writeSummary(this.#form, all.flatMap(messagesOf), unplaced.flatMap(messagesOf));
  }

  focusFirstError(places: readonly Place[]): void {
    const inputs = places.flatMap((place) => (place.node.errors.length > 0 ? visibleInputs(place) : []));
    const inPageOrder = inputs.sort((a, b) =>
      a.compareDocumentPosition(b) & Node.DOCUMENT_POSITION_FOLLOWING ? -1 : 1,
    );
    for (const input of inPageOrder) {
      input.focus();
      // A disabled or unseen input takes no focus.
      if (input.matches(":focus")) return;
    }
    if (!(this.#summary instanceof HTMLElement)) return;
    this.#summary.tabIndex = -1;
    this.#summary.focus();
  }

  #isShown(node: FormNode): boolean {
    return this.#visited.has(node) || node.serverErrors.length > 0 || node.notice !== undefined;
  }

  /** Gives whether the place has a way to show messages. */
  #showAt(place: Place, counts: boolean): boolean {
    const messages = counts && this.#isShown(place.node) ? messagesOf(place.node) : [];
    const [input] = visibleInputs(place);
    markInputs(place, messages.length > 0);
    if (input && this.#showMessages) {
      const told = JSON.stringify(messages);
      if (told !== (this.#told.get(input) ?? "[]")) this.#showMessages(input, messages, formatPath(place.node.path));
      this.#told.set(input, told);
      return true;
    }
    const last = visibleInputs(place).at(-1);
    if (last && !place.label && messages.length > 0 && !this.#inserted.has(last))
      this.#inserted.set(last, insertLabel(last));
    const label = place.label ?? (last && this.#inserted.get(last));
    if (label) writeLabel(label, place, messages);
    return label !== undefined || input !== undefined;
  }
}

function messagesOf(node: FormNode): string[] {
  return node.messages;
}
