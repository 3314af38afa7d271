/**
 * A form is a tree of nodes that knows no framework. An adapter hands it inputs, calls `settle`, and shows the
 * errors of the nodes that come back. Only what depends on a changed input is bound and checked again.
 */
import type { PathSegment } from "../../path.js";
import type { FieldSchema, Shape } from "../../schema.js";
import type { FormCore } from "../form-core.js";
import type { CollectionNode } from "./collection.js";
import { type Filing, type FormError, isSameError } from "./filing.js";
import type { GroupNode } from "./group.js";
import type { ValueNode } from "./value.js";

export type FormNode = ValueNode | GroupNode | CollectionNode;

export type ParentNode = GroupNode | CollectionNode;

/** The nodes whose errors, required marker or pending state have changed. */
export type Changes = Set<FormNode>;

export abstract class BaseNode {
  readonly shape: Shape;
  /** Absent for an item of a collection, and for a whole form. */
  field: FieldSchema | undefined;
  parent: ParentNode | undefined;
  key: PathSegment = "";
  /** Its part of the payload, or null if it is blank. A group's is changed in place. */
  json: unknown = null;
  /** Whether a rule would refuse it if it were blank, as the rest of the form stands. */
  refusesBlank = false;
  /** The asynchronous rules that it waits for. */
  questions = 0;
  /** Only a root's is used. */
  form: FormCore | undefined;
  /** Those that have errors on it, in order. A `Set` that each keystroke changes makes lasting garbage. */
  filings: readonly Filing[] = [];
  /** They last until its value changes. */
  serverErrors: readonly FormError[] = [];
  /** Says that a request has failed. It is shown as long as a server's error, but leaves the form valid for a retry. */
  notice: string | undefined;
  #isStale = true;
  #hasNewValue = false;

  constructor(shape: Shape, field?: FieldSchema) {
    this.shape = shape;
    this.field = field;
  }

  /** Whether it holds more than a form starts with. */
  abstract get isFilled(): boolean;

  abstract get children(): ReadonlyMap<PathSegment, FormNode>;

  protected abstract update(changes: Changes): void;

  get root(): FormNode {
    return this.parent?.root ?? (this as BaseNode as FormNode);
  }

  /** The nearest model that holds it. */
  get owner(): GroupNode | undefined {
    return this.parent?.kind === "group" ? this.parent : this.parent?.owner;
  }

  /** Itself and its ancestors. */
  get lineage(): FormNode[] {
    return [this as BaseNode as FormNode, ...(this.parent?.lineage ?? [])];
  }

  get path(): PathSegment[] {
    return this.parent ? [...this.parent.path, this.key] : [];
  }

  /** Whether it lies inside something that the payload does without. */
  get isLeftOut(): boolean {
    return this.parent !== undefined && (this.parent.json === null || this.parent.isLeftOut);
  }

  /** Whether `settle` has work to do. */
  get isStale(): boolean {
    return this.#isStale;
  }

  get isRequired(): boolean {
    return this.refusesBlank && !this.isLeftOut;
  }

  get isPending(): boolean {
    return this.questions > 0;
  }

  /** Its own errors, not those of its children, each once. Unless it is blank, in the order of the rules. */
  get errors(): readonly FormError[] {
    const { filings, serverErrors } = this;
    if (filings.length === 0 || this.isLeftOut) return serverErrors;
    const errors: FormError[] = [];
    const add = (error: FormError): unknown => errors.some((other) => isSameError(error, other)) || errors.push(error);
    for (const filing of filings) filing.errorsOn(this as BaseNode as FormNode).forEach(add);
    if (this.json === null) errors.sort((a, b) => helpForBlank(b) - helpForBlank(a));
    serverErrors.forEach(add);
    return errors;
  }

  /** What to show for it, each once. */
  get messages(): string[] {
    const messages = new Set(this.errors.map(({ message }) => message));
    if (this.notice !== undefined) messages.add(this.notice);
    return [...messages];
  }

  /** Whether it is that node, or lies below it. */
  isWithin(outer: BaseNode): boolean {
    return outer === this || this.parent?.isWithin(outer) === true;
  }

  /** Has it, and all that depends on it, bound and checked again by the next `settle`. */
  refresh(): void {
    this.markStale(false);
  }

  forgetServerErrors(): void {
    this.serverErrors = [];
    this.notice = undefined;
  }

  /** Brings it and all below it up to date. */
  settle(changes: Changes = new Set()): Changes {
    if (!this.#isStale) return changes;
    if (this.#hasNewValue && (this.serverErrors.length > 0 || this.notice !== undefined)) {
      this.forgetServerErrors();
      changes.add(this as BaseNode as FormNode);
    }
    this.#isStale = this.#hasNewValue = false;
    this.update(changes);
    return changes;
  }

  /** Settles the whole form, and has its adapter show the changes. */
  publish(changes?: Changes): void {
    const { root } = this;
    if (root.form) root.form.publish(changes);
    else root.settle(changes);
  }

  protected markStale(hasNewValue: boolean): void {
    this.#isStale = true;
    this.#hasNewValue ||= hasNewValue;
    this.parent?.markStaleChild(this as BaseNode as FormNode, hasNewValue);
  }
}

/** Many views show only the first message, which should not say of a blank input that it is too long. */
function helpForBlank({ limits }: FormError): number {
  if (limits?.required) return 1;
  return (limits?.maxLength ?? limits?.max) === undefined ? 0 : -1;
}

/** The node and all below it, parents first. */
export function nodesBelow(node: FormNode, found: FormNode[] = []): FormNode[] {
  found.push(node);
  for (const child of node.children.values()) nodesBelow(child, found);
  return found;
}

/** Whether the test holds for the node or one below it that the payload includes. */
export function holdsWithin(node: FormNode, test: (node: FormNode) => boolean): boolean {
  if (test(node)) return true;
  if (node.json !== null) for (const child of node.children.values()) if (holdsWithin(child, test)) return true;
  return false;
}

/** The node at a path, else the nearest one above that place, of those that the payload includes or of all. */
export function nearestNode(from: FormNode, path: readonly PathSegment[], among: "sent" | "all" = "sent"): FormNode {
  let node = from;
  for (const key of path) {
    const child = among === "all" || node === from || node.json !== null ? node.children.get(key) : undefined;
    if (!child) break;
    node = child;
  }
  return node;
}
