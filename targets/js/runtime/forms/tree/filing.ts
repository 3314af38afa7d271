import type { Limits } from "../../schema.js";
import type { Changes, FormNode } from "./node.js";

export interface FormError {
  readonly rule: string;
  readonly message: string;
  readonly limits?: Limits | undefined;
}

export type FiledError = readonly [node: FormNode, error: FormError];

/** What one source has on one node. */
export interface Filed {
  readonly by: Filing;
  errors: readonly FormError[];
}

/** The errors that one source, such as a check, has on the nodes of a form. Each verdict replaces its last. */
export class Filing {
  /** A node lists its errors by this. */
  readonly order: number;
  #byNode: ReadonlyMap<FormNode, unknown> | undefined;

  constructor(order: number) {
    this.order = order;
  }

  get isEmpty(): boolean {
    return this.#byNode === undefined;
  }

  replace(filed: readonly FiledError[], changes: Changes): void {
    if (filed.length === 0 && this.isEmpty) return;
    const byNode = filed.length === 0 ? undefined : errorsByNode(filed);
    for (const node of this.#byNode?.keys() ?? []) if (!byNode?.has(node)) this.#withdraw(node, changes);
    if (byNode) for (const [node, errors] of byNode) this.#file(node, errors, changes);
    this.#byNode = byNode;
  }

  #withdraw(node: FormNode, changes: Changes): void {
    node.filed = node.filed.filter(({ by }) => by !== this);
    changes.add(node);
  }

  #file(node: FormNode, errors: readonly FormError[], changes: Changes): void {
    const before = node.filed.find(({ by }) => by === this);
    if (!before || !areSame(errors, before.errors)) changes.add(node);
    if (before) before.errors = errors;
    else if (node.filed.length === 0) node.filed = [{ by: this, errors }];
    else node.filed = [...node.filed, { by: this, errors }].sort((a, b) => a.by.order - b.by.order);
  }
}

function errorsByNode(filed: readonly FiledError[]): Map<FormNode, FormError[]> {
  const byNode = new Map<FormNode, FormError[]>();
  for (const [node, error] of filed) {
    const others = byNode.get(node);
    if (others) others.push(error);
    else byNode.set(node, [error]);
  }
  return byNode;
}

export function isSameError(a: FormError, b: FormError | undefined): boolean {
  return a.rule === b?.rule && a.message === b.message;
}

function areSame(a: readonly FormError[], b: readonly FormError[]): boolean {
  return a.length === b.length && a.every((error, index) => isSameError(error, b[index]));
}

/** The order of the errors that binding finds. They come first, and checks count from zero. */
export const bindingOrder = -1;

/** The order of the answers to asynchronous rules. */
export const answerOrder = 1e9;

/** Whether the server could not make a value of what it holds. */
export function isUnbound(node: FormNode): boolean {
  return node.filed[0]?.by.order === bindingOrder;
}
