import { isSame } from "./same.js";
import { Trace, type Tracer } from "./tracer.js";

interface Entry<Value> {
  input: unknown;
  readonly value: Value;
  readonly trace: Trace;
}

/** Results of one kind. */
export class Table<Key, Value> {
  readonly #tracer: Tracer;
  readonly #entries = new Map<Key, Entry<Value>>();

  constructor(tracer: Tracer) {
    this.#tracer = tracer;
  }

  recall(key: Key, input: unknown, work: () => Value): Value {
    const kept = this.#entries.get(key);
    if (kept && !kept.trace.isExpired && isSame(kept.input, input)) {
      kept.input = input;
      this.#tracer.use(kept.trace);
      return kept.value;
    }
    this.forget(key);
    const trace = new Trace();
    const value = this.#tracer.record(trace, work);
    this.#entries.set(key, { input, value, trace });
    return value;
  }

  /** Recalls a result for each key, and forgets all others. */
  recallAll<Input>(inputs: ReadonlyMap<Key, Input>, work: (input: Input) => Value): Map<Key, Value> {
    for (const key of this.#entries.keys()) if (!inputs.has(key)) this.forget(key);
    const values = new Map<Key, Value>();
    for (const [key, input] of inputs)
      values.set(
        key,
        this.recall(key, input, () => work(input)),
      );
    return values;
  }

  /** It brings nothing up to date, and so is for a table that `recallAll` has filled in this run. */
  get(key: Key): Value | undefined {
    const kept = this.#entries.get(key);
    this.#tracer.use(kept?.trace ?? this.#tracer.run);
    return kept?.value;
  }

  forget(key: Key): void {
    this.#entries.get(key)?.trace.expire();
    this.#entries.delete(key);
  }
}
