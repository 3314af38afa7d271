import type { Limits } from "../../schema.js";
import type { Changes, FormNode } from "./node.js";

export interface FormError {
  readonly rule: string;
  readonly message: string;
  readonly limits?: Limits | undefined;
}

export type FiledError = readonly [node: FormNode, error: FormError];

/** The errors that one source, such as a check, has on the nodes of a form. Each verdict replaces its last. */
export class Filing {
  /** A node lists its errors by this. */
  readonly order: number;
  #nodes: FormNode[] = [];

  constructor(order: number) {
    this.order = order;
  }

  get isEmpty(): boolean {
    return this.#nodes.length === 0;
  }

  replace(filed: readonly FiledError[], changes: Changes): void {
    if (filed.length === 0 && this.isEmpty) return;
    const byNode = new Map<FormNode, FormError[]>();
    for (const [node, error] of filed) byNode.set(node, [...(byNode.get(node) ?? []), error]);

    for (const node of this.#nodes) {
      if (!byNode.has(node) && node.filed.delete(this)) changes.add(node);
    }
    for (const [node, errors] of byNode) {
      if (!areSame(errors, node.filed.get(this) ?? [])) changes.add(node);
      node.filed.set(this, errors);
    }
    this.#nodes = [...byNode.keys()];
  }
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
  for (const { order } of node.filed.keys()) if (order === bindingOrder) return true;
  return false;
}
