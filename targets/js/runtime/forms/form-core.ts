import { keepCurrent } from "./open-forms.js";
import type { FormOptions } from "./settings.js";
import type { GroupNode } from "./tree/group.js";
import { type Changes, type FormNode, holdsWithin, nodesBelow } from "./tree/node.js";

/** Runs work unseen by a framework's signals. */
export type Untracked = (work: () => void) => void;

/** The elements of a form that is bound to markup. */
export interface FormPage {
  readonly element: HTMLFormElement;
  inputOf(node: FormNode): Element | undefined;
}

/** A tree of nodes as a live form. Making one starts nothing, so a render that is thrown away leaves no trace. */
export class FormCore {
  readonly root: GroupNode;
  readonly options: FormOptions | undefined;
  /** Only an open form asks the server, and follows the page's language and added rules. */
  isOpen = false;
  page: FormPage | undefined;
  readonly #listeners = new Set<(changes: Changes) => void>();
  readonly #untracked: Untracked;
  #isKeptCurrent = false;

  /**
   * Rules read the language. `untracked` keeps a computation that makes or fills a form from running again, over what
   * the user has typed, when that changes.
   */
  constructor(root: GroupNode, options?: FormOptions, untracked: Untracked = (work) => work()) {
    this.root = root;
    this.options = options;
    this.#untracked = untracked;
    root.form = this;
  }

  /** Whether any field waits for the answer to an asynchronous rule. */
  get isPending(): boolean {
    return holdsWithin(this.root, (node) => node.isPending);
  }

  get hasErrors(): boolean {
    return holdsWithin(this.root, (node) => node.errors.length > 0);
  }

  /** Whether it has an error that no awaited answer could take away. */
  get hasLastingErrors(): boolean {
    return holdsWithin(this.root, (node) => node.errors.some(({ rule }) => rule !== "server" || !node.isPending));
  }

  /** Calls the listener after each `publish`: for answers, server errors and rechecks. Gives a function that ends this. */
  subscribe(listener: (changes: Changes) => void): () => void {
    this.#listeners.add(listener);
    return () => void this.#listeners.delete(listener);
  }

  /** Brings the whole form up to date, and tells the listeners of the nodes that have changed. */
  publish(changes?: Changes): void {
    this.#untracked(() => {
      const all = this.root.settle(changes);
      for (const listener of [...this.#listeners]) listener(all);
    });
  }

  open(): void {
    this.isOpen = true;
    if (!this.#isKeptCurrent) keepCurrent(this);
    this.#isKeptCurrent = true;
  }

  /** Abandons the questions that it is waiting on. It can be opened again. */
  close(): void {
    this.isOpen = false;
    for (const node of nodesBelow(this.root)) if (node.kind === "group") node.rules.cancelInquiries();
    // A submission may be waiting for one of those answers.
    if (!this.root.parent) this.publish();
  }

  /** Runs every rule afresh. A form that has become a part of another is left to that one. */
  recheck(): void {
    if (!this.isOpen || this.root.parent) return;
    for (const node of nodesBelow(this.root)) node.refresh();
    this.publish();
  }
}
