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
  #byNode: ReadonlyMap<FormNode, readonly FormError[]> | undefined;

  constructor(order: number) {
    this.order = order;
  }

  get isEmpty(): boolean {
    return this.#byNode === undefined;
  }

  errorsOn(node: FormNode): readonly FormError[] {
    return this.#byNode?.get(node) ?? [];
  }

  replace(filed: readonly FiledError[], changes: Changes): void {
    const before = this.#byNode;
    const after = filed.length === 0 ? undefined : errorsByNode(filed);
    this.#byNode = after;
    if (before) {
      for (const node of before.keys()) {
        if (after?.has(node)) continue;
        node.filings = node.filings.filter((filing) => filing !== this);
        changes.add(node);
      }
    }
    if (!after) return;
    for (const node of after.keys()) {
      const earlier = before?.get(node);
      if (!earlier) node.filings = this.#placedAmong(node.filings);
      if (!earlier || !areSame(earlier, this.errorsOn(node))) changes.add(node);
    }
  }

  #placedAmong(others: readonly Filing[]): Filing[] {
    return others.length === 0 ? [this] : [...others, this].sort((a, b) => a.order - b.order);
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
  return node.filings[0]?.order === bindingOrder;
}
