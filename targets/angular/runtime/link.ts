import { type AbstractControl, type AsyncValidatorFn, type ValidatorFn, Validators } from "@angular/forms";
import { type Changes, type FormNode, nodesBelow } from "../../js/runtime/forms/tree/node.js";
import { type ControlError, controlErrorsOf, reportErrors } from "./errors.js";

export interface UpdateOptions {
  onlySelf?: boolean;
  emitEvent?: boolean;
}

const links = /* @__PURE__ */ new WeakMap<AbstractControl | FormNode, Link>();

export function linkOf(key: AbstractControl | FormNode): Link | undefined {
  return links.get(key);
}

/** Holds a control in PENDING. Angular drops it when the answer comes and the control is checked again. */
const awaitAnswer: AsyncValidatorFn = () => new Promise(() => {});

const validate: ValidatorFn = (control) => reportErrors(control, validate, links.get(control)?.errors() ?? []);

/** Ties a control to the node that judges it. Nothing subscribes to anything, so there is nothing to release. */
export class Link {
  readonly control: AbstractControl;
  readonly node: FormNode;
  #isMarkedRequired = false;
  #isMarkedPending = false;

  constructor(control: AbstractControl, node: FormNode) {
    this.control = control;
    this.node = node;
    links.set(control, this).set(node, this);
    control.addValidators(validate);
  }

  /** Angular ignores a disabled control, but the server does not: its errors fall to the control above. */
  errors(): ControlError[] {
    const errors = controlErrorsOf(this.node);
    for (const child of this.node.children.values()) {
      if (child.kind === "value" && child.filed.size === 0 && child.serverErrors.length === 0) continue;
      if (links.get(child)?.control.enabled !== true) errors.push(...nodesBelow(child).flatMap(controlErrorsOf));
    }
    return errors;
  }

  /** Runs Angular's own update of the control, with the node settled before it and its siblings rechecked. */
  update({ onlySelf, emitEvent }: UpdateOptions, update: () => void): void {
    const { node } = this;
    const changes = (onlySelf ? (node.owner ?? node) : node.root).settle();
    this.#mark();
    // Angular rechecks the ancestors itself.
    const changed = changes.size === 0 ? [] : recheck(changes, new Set(lineOf(node)));
    update();
    if (emitEvent !== false) announce(changed);
  }

  /** Has Angular run the control's validators again, in silence. Gives whether its status has changed. */
  recheck(): boolean {
    const before = this.control.status;
    this.#mark();
    this.control.updateValueAndValidity({ onlySelf: true, emitEvent: false });
    return this.control.status !== before;
  }

  /** Angular Material draws its marker for the very function `Validators.required`, and for no other. */
  #mark(): void {
    const { control, node } = this;
    const isRequired = node.kind === "value" && node.isRequired;
    if (isRequired && !this.#isMarkedRequired) control.addValidators(Validators.required);
    if (!isRequired && this.#isMarkedRequired) control.removeValidators(Validators.required);
    if (node.isPending && !this.#isMarkedPending) control.addAsyncValidators(awaitAnswer);
    if (!node.isPending && this.#isMarkedPending) control.removeAsyncValidators(awaitAnswer);
    this.#isMarkedRequired = isRequired;
    this.#isMarkedPending = node.isPending;
  }
}

/** Shows what has changed without an edit. */
export function showChanges(changes: Changes): void {
  announce(recheck(changes, new Set()));
}

/** The node and its ancestors. */
function lineOf(node: FormNode): FormNode[] {
  return node.parent ? [node, ...lineOf(node.parent)] : [node];
}

/** Rechecks the controls of the nodes and of their ancestors, each once and inner ones first. */
function recheck(changes: Changes, except: ReadonlySet<FormNode>): AbstractControl[] {
  const nodes = [...new Set([...changes].flatMap(lineOf))].filter((node) => !except.has(node));
  const depths = new Map(nodes.map((node) => [node, lineOf(node).length]));
  return nodes
    .sort((a, b) => (depths.get(b) ?? 0) - (depths.get(a) ?? 0))
    .flatMap((node) => {
      const link = links.get(node);
      return link?.recheck() ? [link.control] : [];
    });
}

/** Of Angular's public methods, only `setErrors` tells of a status without also claiming a new value. */
function announce(controls: readonly AbstractControl[]): void {
  const toldByChild = new Set<AbstractControl | null>(controls.map(({ parent }) => parent));
  for (const control of controls) if (!toldByChild.has(control)) control.setErrors(control.errors);
}
