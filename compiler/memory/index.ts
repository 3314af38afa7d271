/** What one run keeps for the next, so that an edit costs only the work that depends on it. */
import { Table } from "./table.js";
import { Tracer } from "./tracer.js";

export type { Table };

export type Lookup<Key, Value> = Pick<ReadonlyMap<Key, Value>, "get">;

/**
 * A result is kept until its input differs, or a kept result that it was made from expires. Work that looks at
 * anything else that can change must call `holdsForThisRun`, and must make its changes through `perform`.
 */
export class Memory {
  readonly #tracer: Tracer;
  readonly #tables = new Map<string, unknown>();

  constructor(tracer: Tracer = new Tracer()) {
    this.#tracer = tracer;
  }

  table<Key, Value>(name: string): Table<Key, Value> {
    if (!this.#tables.has(name)) this.#tables.set(name, new Table(this.#tracer));
    return this.#tables.get(name) as Table<Key, Value>;
  }

  /** A result of which there is only one. */
  recall<Value>(name: string, input: unknown, work: () => Value): Value {
    return this.table<string, Value>("").recall(name, input, work);
  }

  /** A map of this run. Work that looks into it is kept only as long as the answers stay the same. */
  noted<Key, Value>(name: string, values: ReadonlyMap<Key, Value>): Lookup<Key, Value> {
    const table = this.table<Key, Value>(name);
    table.recallAll(values, (value) => value);
    return table;
  }

  /** A memory within this one, which is blank again whenever `input` differs. */
  part(name: string, input?: unknown): Memory {
    return this.recall(`part ${name}`, input, () => new Memory(this.#tracer));
  }

  /** Keeps the results that are being worked out no longer than until `beginRun`. */
  holdsForThisRun(): void {
    this.#tracer.use(this.#tracer.run);
  }

  beginRun(): void {
    this.#tracer.beginRun();
  }

  /** Does something now, and again whenever a result that is being worked out is recalled. */
  perform(effect: () => void): void {
    this.#tracer.perform(effect);
  }
}
