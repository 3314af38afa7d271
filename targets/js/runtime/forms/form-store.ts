import type { PathSegment } from "../path.js";
import type { ModelSchema } from "../schema.js";
import { FormCore } from "./form-core.js";
import { showServerErrors } from "./server/server-errors.js";
import type { FormOptions } from "./settings.js";
import { type FieldSnapshot, Snapshots } from "./snapshot.js";
import { Assigner } from "./tree/assign.js";
import { type Initial, loadGroup, payloadOf } from "./tree/build.js";
import { dataOf, partsOfData } from "./tree/data.js";
import { GroupNode } from "./tree/group.js";
import { nearestNode } from "./tree/node.js";
import type { ValueNode } from "./tree/value.js";

/** What the inputs of a model hold. A blank is `""`, and a number may be the text that was typed. */
export type FormValues<T> = unknown extends T
  ? T
  : [NonNullable<T>] extends [Blob]
    ? Blob | FileList | null
    : [NonNullable<T>] extends [boolean]
      ? boolean | Extract<T, null>
      : [NonNullable<T>] extends [string | number]
        ? Extract<T, number> | string
        : PartValues<NonNullable<T>>;

type PartValues<T> = T extends readonly (infer Item)[]
  ? FormValues<Item>[]
  : T extends object
    ? { -readonly [Name in keyof T]-?: FormValues<T[Name]> }
    : T;

/** The form for a framework that keeps the values itself, as plain data, and draws from immutable state. */
export class FormStore<T> extends FormCore {
  readonly #assigner = new Assigner();
  readonly #snapshots = new Snapshots();
  #snapshot: FieldSnapshot;

  /** It holds nothing until `load` is called. */
  constructor(schema: ModelSchema<T>, options?: FormOptions) {
    super(new GroupNode(schema), options);
    this.#snapshot = this.#snapshots.take(this.root);
    // As the first listener, it is done before any other asks.
    this.subscribe(() => {
      this.#snapshot = this.#snapshots.take(this.root);
    });
  }

  get snapshot(): FieldSnapshot {
    return this.#snapshot;
  }

  /** What to send. */
  get payload(): T {
    return payloadOf(this.root) as T;
  }

  /** Starts afresh, blank or from a record, and gives the values for the inputs. */
  load(record?: Initial<T>): FormValues<T> {
    loadGroup(this.root, record);
    const values = dataOf(this.root, valueForElement);
    this.publish();
    return values as FormValues<T>;
  }

  /** Takes all the values. Only the rules that read a changed one run again. */
  setValues(values: unknown): void {
    this.#assigner.assign(this.root, partsOfData(values, this.root.shape));
    this.publish();
  }

  /** Says whether the element at a path holds text that the browser cannot read. */
  setUnreadable(path: readonly PathSegment[], isUnreadable: boolean): void {
    const node = nearestNode(this.root, path, "all");
    if (node.kind !== "value") return;
    node.setUnreadable(isUnreadable);
    this.publish();
  }

  /** Shows the messages of a server's error body in place of earlier ones, and gives the paths that have some. */
  applyServerErrors(body: unknown): PathSegment[][] {
    return showServerErrors(this.root, body).map(({ path }) => path);
  }

  override open(): void {
    super.open();
    // The values that it was given while closed have not been put to the server.
    this.recheck();
  }
}

/** React takes an input whose value is null for one that it does not control. */
function valueForElement({ shape, shown, text }: ValueNode): unknown {
  switch (shape.kind) {
    case "text":
    case "integer":
    case "number":
    case "choice":
      return text ?? shown ?? "";
    case "boolean":
      return shown ?? (shape.nullable ? null : false);
    case "list":
      return Array.isArray(shown) ? [...shown] : (shown ?? []);
    default:
      return shown;
  }
}
