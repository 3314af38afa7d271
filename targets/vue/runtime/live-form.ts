import { type ComputedRef, computed, reactive, shallowRef } from "vue";
import {
  type FieldSnapshot,
  type FormNode,
  type FormOptions,
  FormStore,
  type ModelSchema,
  setMember,
} from "../../js/runtime/forms/index.js";

/** Ties reactive values to a store. The rules run when something asks for their verdict, once for many edits. */
export class LiveForm {
  readonly store: FormStore<unknown>;
  readonly values: Record<string, unknown>;
  /** Changes with the values. Reading it hands them to the store. */
  readonly edits: ComputedRef<number>;
  /** Changes whenever the store may have. */
  readonly revision: ComputedRef<number>;
  readonly snapshot: ComputedRef<FieldSnapshot>;
  readonly startingPayload = shallowRef<unknown>();
  readonly isSubmitting = shallowRef(false);
  /** Those whose files it holds. They are bound to no value, and would go on showing them after a reset. */
  readonly fileInputs = new Set<HTMLInputElement>();
  /** Counts what the store has learnt by other ways than an edit, such as the server's answers. */
  readonly #news = shallowRef(0);
  readonly #touches = shallowRef(0);
  readonly #rereads = shallowRef(0);
  /** By node, so that it moves with its row. */
  #touched = new WeakSet<FormNode>();
  #record: unknown;
  #isAssigning = false;
  #isResetting = false;
  #count = 0;

  constructor(schema: ModelSchema, record: unknown, options: FormOptions | undefined) {
    this.store = new FormStore(schema, options);
    this.values = reactive({});
    this.reset(record);
    this.edits = computed(() => this.#assign());
    this.revision = computed(() => this.edits.value + this.#news.value);
    this.snapshot = computed(() => {
      void this.revision.value;
      return this.store.snapshot;
    });
    this.store.subscribe(() => {
      if (!this.#isAssigning) this.#news.value = ++this.#count;
    });
  }

  /** The store, with the latest values. */
  get current(): FormStore<unknown> {
    void this.edits.value;
    return this.store;
  }

  reset(record: unknown = this.#record): void {
    this.#record = record;
    const values = this.store.load(record ?? undefined) as Record<string, unknown>;
    this.startingPayload.value = this.store.payload;
    for (const element of this.fileInputs) element.value = "";
    this.fileInputs.clear();
    this.#touched = new WeakSet();
    this.#touches.value = ++this.#count;
    // A watcher that runs at once would hand the store new values mixed with old ones.
    this.#isResetting = true;
    for (const name of Object.keys(this.values)) if (!Object.hasOwn(values, name)) delete this.values[name];
    for (const [name, value] of Object.entries(values)) setMember(this.values, name, value);
    this.#isResetting = false;
    this.reread();
  }

  /** Has the store look at the inputs again, for what the values do not tell. */
  reread(): void {
    this.#rereads.value = ++this.#count;
  }

  isTouched(node: FormNode | undefined): boolean {
    void this.#touches.value;
    return node !== undefined && this.#touched.has(node);
  }

  touch(nodes: readonly FormNode[]): void {
    for (const node of nodes) this.#touched.add(node);
    this.#touches.value = ++this.#count;
  }

  #assign(): number {
    void this.#rereads.value;
    if (this.#isResetting) return ++this.#count;
    this.#isAssigning = true;
    try {
      this.store.setValues(this.values);
    } finally {
      this.#isAssigning = false;
    }
    return ++this.#count;
  }
}
