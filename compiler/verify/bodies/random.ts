import { createHash } from "node:crypto";

/** Repeatable choices. Each slot has its own, so that editing one field of a model leaves the others' bodies alone. */
export class Random {
  #state: number;

  constructor(...seed: readonly unknown[]) {
    this.#state = createHash("sha256").update(JSON.stringify(seed)).digest().readUInt32LE();
  }

  /** A linear congruential step, of which only the high bits are used. */
  below(limit: number): number {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  /** There must be at least one item. */
  pick<T>(items: readonly T[]): T {
    return items[this.below(items.length)] as T;
  }

  /** At most `count` of the items, in their order. */
  some<T>(items: readonly T[], count: number): T[] {
    const chosen: T[] = [];
    for (const [index, item] of items.entries()) {
      if (this.below(items.length - index) < count - chosen.length) chosen.push(item);
    }
    return chosen;
  }
}
