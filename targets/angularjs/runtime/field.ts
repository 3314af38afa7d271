import { type FieldInfo, type FormNode, fieldInfoOf, segmentsOf } from "../../js/runtime/forms/index.js";
import { PlaceController } from "./place.js";
import { ControlView, type View } from "./views.js";

/** What a field needs of the form that it is in. */
export interface FieldOwner {
  add(field: FieldController): void;
  remove(field: FieldController): void;
  update(): void;
}

/** An element with `rc-field`: a control, a nested form, or any other that only leads the paths inside it. */
export class FieldController extends PlaceController {
  /** Absent for an item of a collection. */
  info: FieldInfo | undefined;
  /** Whether a blank would be refused, as the rest of the form stands. */
  isRequired = false;
  readonly #owner: FieldOwner;
  readonly #outer: FieldController | undefined;
  readonly #pathText: () => string;
  #ownPath = { text: "", segments: [] as string[] };
  #node: FormNode | undefined;

  constructor(outer: FieldController | FieldOwner, pathText: () => string, view: View | undefined) {
    super(view);
    const isNested = outer instanceof FieldController;
    this.#owner = isNested ? outer.#owner : outer;
    this.#outer = isNested ? outer : undefined;
    this.#pathText = pathText;
    this.readPath();
    this.#owner.add(this);
    // An edit is judged before the validators run and before `ng-change` is told.
    if (view instanceof ControlView) view.controller.$viewChangeListeners.unshift(() => this.#owner.update());
  }

  /** As it was last read. */
  get path(): string[] {
    return [...(this.#outer?.path ?? []), ...this.#ownPath.segments];
  }

  /** Reads its own part of the path again. Gives whether that has changed, as it does when rows move. */
  readPath(): boolean {
    const text = this.#pathText();
    if (text === this.#ownPath.text) return false;
    this.#ownPath = { text, segments: segmentsOf(text) };
    return true;
  }

  /** Puts a nested object or a list into the payload or keeps it out. Undefined lets its inputs decide again. */
  setPresent(isPresent: boolean | undefined): void {
    this.#owner.update();
    const node = this.#node;
    if (!node || node.kind === "value") throw new TypeError("setPresent is for the field of an object or a list.");
    node.setPresence(isPresent);
    node.publish();
  }

  /** Takes on the node that its path leads to. Gives whether that has changed anything. */
  standFor(node: FormNode): boolean {
    if (node === this.#node && node.isRequired === this.isRequired) return false;
    if (node.field !== this.#node?.field) this.info = node.field && fieldInfoOf(node.field);
    this.#node = node;
    this.isRequired = node.isRequired;
    if (this.view instanceof ControlView) this.view.describe(node);
    return true;
  }

  remove(): void {
    this.#owner.remove(this);
  }
}
