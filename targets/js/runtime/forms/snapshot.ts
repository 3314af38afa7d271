import type { PathSegment } from "../path.js";
import { isSameJson } from "./inputs/values.js";
import type { FormError } from "./tree/filing.js";
import type { FormNode } from "./tree/node.js";

/** A field, a row or a whole form at one moment. It stays the same object until something in it changes. */
export interface FieldSnapshot {
  /** Its own, not those of its parts. */
  readonly errors: readonly FormError[];
  /** What to show: the messages of `errors`, each once, and that of a request that has failed. */
  readonly messages: readonly string[];
  /** Whether a blank would be rejected, as the rest of the form stands. */
  readonly isRequired: boolean;
  /** Whether it, or a part of it, waits for the answer to an asynchronous rule. */
  readonly isPending: boolean;
  /** Whether it, or a part of it, has an error. */
  readonly hasErrors: boolean;
  readonly parts: ReadonlyMap<PathSegment, FieldSnapshot>;
}

/** Takes snapshots of one tree. Each shares with the last what has not changed. */
export class Snapshots {
  readonly #last = new WeakMap<FormNode, FieldSnapshot>();

  /** The last that was taken of a node. */
  of(node: FormNode | undefined): FieldSnapshot | undefined {
    return node && this.#last.get(node);
  }

  take(node: FormNode): FieldSnapshot {
    const { errors, messages, isRequired } = node;
    const parts = new Map<PathSegment, FieldSnapshot>();
    let isPending = node.isPending;
    let hasErrors = errors.length > 0;
    for (const [key, child] of node.children) {
      const part = this.take(child);
      parts.set(key, part);
      isPending ||= part.isPending;
      hasErrors ||= part.hasErrors;
    }
    const snapshot = { errors, messages, isRequired, isPending, hasErrors, parts };
    const last = this.#last.get(node);
    if (last && isSameSnapshot(last, snapshot)) return last;
    this.#last.set(node, snapshot);
    return snapshot;
  }
}

function isSameSnapshot(a: FieldSnapshot, b: FieldSnapshot): boolean {
  if (a.isRequired !== b.isRequired || a.isPending !== b.isPending || a.parts.size !== b.parts.size) return false;
  for (const [key, part] of a.parts) if (b.parts.get(key) !== part) return false;
  return isSameJson(a.messages, b.messages) && isSameJson(a.errors, b.errors);
}

export interface PlacedError extends FormError {
  readonly path: readonly PathSegment[];
}

/** Every error in a snapshot, parents first. */
export function errorsIn(snapshot: FieldSnapshot, path: readonly PathSegment[] = []): PlacedError[] {
  if (!snapshot.hasErrors) return [];
  const own = snapshot.errors.map((error) => ({ ...error, path }));
  return [...own, ...[...snapshot.parts].flatMap(([key, part]) => errorsIn(part, [...path, key]))];
}
