/** One piece of work: what it did beside giving its result, and the other work that has used that result. */
export class Trace {
  isExpired = false;
  effects: Set<() => void> | undefined;
  users: Trace[] | undefined;

  expire(): void {
    const { users = [] } = this;
    this.isExpired = true;
    this.users = undefined;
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
      this.use(trace);
    }
  }

  /** Ties the work in hand to a result, whose effects become its own. */
  use(trace: Trace): void {
    for (const effect of trace.effects ?? []) this.perform(effect);
    const user = this.#current;
    if (!user || trace.users?.at(-1) === user) return;
    trace.users ??= [];
    trace.users.push(user);
  }

  perform(effect: () => void): void {
    effect();
    if (!this.#current) return;
    this.#current.effects ??= new Set();
    this.#current.effects.add(effect);
  }
}
