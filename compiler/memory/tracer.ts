/** One piece of work: what it did beside giving its result, and the other work that has used that result. */
export class Trace {
  isExpired = false;
  effects: Set<() => void> | undefined;
  #users: Trace[] | undefined;
  #sweepsAt = 16;

  addEffect(effect: () => void): void {
    this.effects ??= new Set();
    this.effects.add(effect);
  }

  addUser(user: Trace): void {
    if (!this.#users) this.#users = [user];
    if (this.#users.at(-1) === user || this.#users.push(user) < this.#sweepsAt) return;
    // A result that lasts would gather the dead users of every run.
    this.#users = this.#users.filter(({ isExpired }) => !isExpired);
    this.#sweepsAt = 16 + 2 * this.#users.length;
  }

  expire(): void {
    const users = this.#users ?? [];
    this.isExpired = true;
    this.#users = undefined;
    for (const user of users) user.expire();
  }
}

/** Knows which work is in hand, and notes on it what it uses and does. */
export class Tracer {
  /** Stands for all that may be different in the next run. */
  run: Trace = new Trace();
  #current: Trace | undefined;

  beginRun(): void {
    this.run.expire();
    this.run = new Trace();
  }

  record<Value>(trace: Trace, work: () => Value): Value {
    const outer = this.#current;
    this.#current = trace;
    try {
      return work();
    } finally {
      this.#current = outer;
      this.#adopt(trace);
    }
  }

  /** For a kept result: does again what its work did. */
  use(trace: Trace): void {
    for (const effect of trace.effects ?? []) effect();
    this.#adopt(trace);
  }

  perform(effect: () => void): void {
    effect();
    this.#current?.addEffect(effect);
  }

  /** Ties the work in hand to a result, whose effects become its own. */
  #adopt(trace: Trace): void {
    const user = this.#current;
    if (!user) return;
    trace.addUser(user);
    for (const effect of trace.effects ?? []) user.addEffect(effect);
  }
}
