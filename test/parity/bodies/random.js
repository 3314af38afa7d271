import { createHash } from "node:crypto";

/** Repeatable choices. Each place has its own, so that editing one field of a case leaves the others' bodies alone. */
export class Random {
  #state;

  constructor(...seed) {
    this.#state = createHash("sha256").update(JSON.stringify(seed)).digest().readUInt32LE();
  }

  /** A linear congruential step, of which only the high bits are used. */
  below(limit) {
    this.#state = (Math.imul(this.#state, 1664525) + 1013904223) >>> 0;
    return Math.floor((this.#state / 2 ** 32) * limit);
  }

  pick(items) {
    return items[this.below(items.length)];
  }

  /** At most `count` of the items, in their order. */
  some(items, count) {
    const chosen = [];
    for (const [index, item] of items.entries()) {
      if (this.below(items.length - index) < count - chosen.length) chosen.push(item);
    }
    return chosen;
  }
}
