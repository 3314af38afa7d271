import type { PathSegment } from "../path.js";
import type { FieldSchema, ModelSchema, Shape } from "../schema.js";
import { FormCore } from "./form-core.js";
import type { FormValues } from "./form-values.js";
import { schemaOfData } from "./inputs/derived.js";
import { copyOfJson, hasMembers } from "./inputs/values.js";
import type { FormOptions } from "./settings.js";
import { type FieldSnapshot, Snapshots } from "./snapshot.js";
import { Assigner } from "./tree/assign.js";
import { buildNode, type Initial, loadGroup, payloadOf } from "./tree/build.js";
import { dataOf, partsOfData } from "./tree/data.js";
import { GroupNode } from "./tree/group.js";
import type { FormNode } from "./tree/node.js";
import type { ValueNode } from "./tree/value.js";

/** The form for a framework that keeps the values itself, as plain data, and draws from immutable state. */
export class FormStore<T> extends FormCore {
  readonly #assigner = new Assigner();
  readonly #snapshots = new Snapshots();
  /** The elements that have held text that the browser cannot read. */
  readonly #unreadable = new Map<HTMLInputElement, ValueNode>();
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

  /** An index may be given as text, as in a name such as `lines.0.sku`. */
  nodeAt(path: readonly PathSegment[]): FormNode | undefined {
    let node: FormNode | undefined = this.root;
    for (const key of path) node = node?.children.get(node.shape.kind === "list" ? Number(key) : String(key));
    return node;
  }

  snapshotAt(path: readonly PathSegment[]): FieldSnapshot | undefined {
    return this.#snapshots.of(this.nodeAt(path));
  }

  /**
   * The last field on a path, which for an item is its list. It goes by the values, since a view may draw a new row
   * before the store is given that.
   */
  fieldAt(path: readonly PathSegment[], values: unknown): FieldSchema | undefined {
    let shape: Shape | undefined = this.root.shape;
    let field: FieldSchema | undefined;
    let data = values;
    for (const key of path) {
      if (shape?.kind === "model") {
        field = schemaOfData(shape.schema(), data).fields.find(({ name }) => name === key);
        shape = field?.shape;
      } else shape = shape && "item" in shape ? shape.item : undefined;
      data = hasMembers(data) || Array.isArray(data) ? Reflect.get(data, key) : undefined;
    }
    return shape && field;
  }

  /** Starts afresh, blank or from a record, and gives the values for the inputs. */
  load(record?: Initial<T>, inputOf: (node: ValueNode) => unknown = valueForElement): FormValues<T> {
    // To the framework such an element is blank already, so it would leave the text there.
    for (const element of this.#unreadable.keys()) if (element.validity.badInput) element.value = "";
    this.#unreadable.clear();
    loadGroup(this.root, record);
    const values = dataOf(this.root, inputOf);
    this.publish();
    return values as FormValues<T>;
  }

  /** The values for a new item of the list or the dictionary at a path. */
  emptyItemAt(path: readonly PathSegment[], inputOf: (node: ValueNode) => unknown = valueForElement): unknown {
    const shape = this.nodeAt(path)?.shape;
    if (!shape || !("item" in shape)) throw new TypeError(`"${path.join(".")}" is not a list or a dictionary.`);
    return dataOf(buildNode(shape.item, undefined), inputOf);
  }

  /** Takes all the values. Only the rules that read a changed one run again. */
  setValues(values: unknown): void {
    this.assign(values);
    this.publish();
  }

  /** The same, but it runs no rule and tells no listener until the next `publish`. */
  assign(values: unknown): void {
    this.#assigner.assign(this.root, partsOfData(values, this.root.shape));
    for (const [element, node] of this.#unreadable) {
      const isUnreadable = element.isConnected && element.validity.badInput;
      node.setUnreadable(isUnreadable);
      if (!isUnreadable) this.#unreadable.delete(element);
    }
  }

  /** Has `setValues` take an element's blank for text that cannot be read, for as long as the browser says so. */
  noteUnreadable(path: readonly PathSegment[], element: HTMLInputElement): void {
    const node = this.nodeAt(path);
    if (node?.kind === "value") this.#unreadable.set(element, node);
  }

  /** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
  setPresent(path: readonly PathSegment[], isPresent: boolean | undefined): void {
    const node = this.nodeAt(path);
    if (!node || node.kind === "value") {
      throw new TypeError(`setPresent takes the name of an object or a list, which "${path.join(".")}" is not.`);
    }
    node.setPresence(isPresent);
    this.publish();
  }

  override open(): void {
    super.open();
    // The values that it was given while closed have not been put to the server.
    this.recheck();
  }
}

/** React takes an input whose value is null for one that it does not control. */
export function valueForElement({ shape, shown, text }: ValueNode): unknown {
  switch (shape.kind) {
    case "text":
    case "integer":
    case "number":
    case "choice":
      return text ?? shown ?? "";
    case "boolean":
      return shown ?? (shape.nullable ? null : false);
    case "list":
      return copyOfJson(shown) ?? [];
    default:
      // An edit must not reach into the record.
      return copyOfJson(shown);
  }
}
