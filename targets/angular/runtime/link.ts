import { untracked } from "@angular/core";
import { type AbstractControl, type AsyncValidatorFn, FormControl, type ValidatorFn, Validators } from "@angular/forms";
import { type Changes, type FormNode, holdsWithin, nodesBelow } from "../../js/runtime/forms/index.js";
import { type ControlError, controlErrorsOf } from "./errors.js";
import { reportErrors, reportNotice } from "./messages.js";

export interface UpdateOptions {
  onlySelf?: boolean;
  emitEvent?: boolean;
  /** Ours, which Angular hands on to the parent with the rest. It says that nothing but this link has changed. */
  changedLink?: Link;
}

/** Angular's own `updateValueAndValidity`. */
export type AngularUpdate = (this: AbstractControl, options: UpdateOptions) => void;

/** Any control can be linked, also one of the application's own, on which we put no member. */
const links = /* @__PURE__ */ new WeakMap<AbstractControl | FormNode, Link>();

export function linkOf(key: AbstractControl | FormNode): Link | undefined {
  return links.get(key);
}

/** They would otherwise outlast a reset that leaves the value as it is. */
export function forgetServerErrors(control: AbstractControl): void {
  links.get(control)?.node.forgetServerErrors();
}

/** Holds a control in PENDING. Angular drops it when the answer comes and the control is checked again. */
const awaitAnswer: AsyncValidatorFn = () => new Promise(() => {});

/** Ties a control to the node that judges it. Nothing subscribes to anything, so there is nothing to release. */
export class Link {
  readonly control: AbstractControl;
  readonly node: FormNode;
  /** The children that Angular takes no notice of, being disabled or without a control. */
  readonly #ignored = new Set<FormNode>();
  #isMarkedRequired = false;
  #isMarkedPending = false;
  #hadErrors = false;

  readonly #validate: ValidatorFn = (control) => {
    if (control !== this.control) return null;
    if (!this.node.parent) reportNotice(control, this.node.notice);
    const errors = this.#errors();
    if (errors.length === 0 && !this.#hadErrors) return null;
    this.#hadErrors = errors.length > 0;
    return reportErrors(control, this.#validate, errors);
  };

  constructor(control: AbstractControl, node: FormNode) {
    this.control = control;
    this.node = node;
    links.set(control, this).set(node, this);
    // Angular calls a lone validator directly, and merges the results of a list.
    if (control.validator) control.addValidators(this.#validate);
    else control.setValidators(this.#validate);
    if (control instanceof FormControl) control.registerOnDisabledChange(() => this.#tellAncestors());
  }

  /** Angular ignores a disabled control, but the server does not: its errors fall to the control above. */
  #errors(): ControlError[] {
    const errors = controlErrorsOf(this.node);
    for (const child of this.#ignored) errors.push(...nodesBelow(child).flatMap(controlErrorsOf));
    return errors;
  }

  /**
   * Runs Angular's own update of the control, with the node settled before it and its siblings rechecked. `read`
   * takes in what the application has done to the control. A keystroke does without it in the groups above.
   */
  update(options: UpdateOptions, read: (link: Link) => void, angularUpdate: AngularUpdate): void {
    const { node } = this;
    const { onlySelf, emitEvent, changedLink } = options;
    if (changedLink && changedLink.node.parent === node) this.#notice(changedLink.node, changedLink);
    else if (changedLink !== this) {
      read(this);
      if (this.#ignored.size > 0) this.#ignored.clear();
      for (const child of node.children.values()) this.#notice(child);
    }
    const scope = onlySelf ? (node.owner ?? node) : node.root;
    const changed = scope.isStale ? recheck(settle(scope), node) : [];
    this.#mark();
    angularUpdate.call(this.control, this.#signed(options));
    if (emitEvent !== false && changed.length > 0) announce(changed);
  }

  /** Has Angular run the control's validators again, in silence. Gives whether its status has changed. */
  recheck(): boolean {
    const before = this.control.status;
    this.#mark();
    const options: UpdateOptions = { onlySelf: true, emitEvent: false, changedLink: this };
    this.control.updateValueAndValidity(options);
    return this.control.status !== before;
  }

  /** The answer for a disabled control will fall to this one, which therefore waits for it. */
  get #isPending(): boolean {
    for (const child of this.#ignored) if (holdsWithin(child, ({ isPending }) => isPending)) return true;
    return this.node.isPending;
  }

  /** Options that already have a link are our own object, or Angular's copy of it. */
  #signed(options: UpdateOptions): UpdateOptions {
    // Angular spreads them and sets `sourceControl`. V8 is far slower to add a member to such a copy than to set one.
    if (!options.changedLink) return Object.assign({ sourceControl: undefined, changedLink: this }, options);
    options.changedLink = this;
    return options;
  }

  #notice(child: FormNode, link: Link | undefined = links.get(child)): void {
    if (link?.control.enabled) this.#ignored.delete(child);
    else this.#ignored.add(child);
  }

  /** A group is disabled once all of its controls are. */
  #tellAncestors(): void {
    const parent = this.node.parent && links.get(this.node.parent);
    if (!parent) return;
    parent.#notice(this.node, this);
    parent.#tellAncestors();
  }

  /** Angular Material draws its marker for the very function `Validators.required`, and for no other. */
  #mark(): void {
    const { control, node } = this;
    // That function also refuses an empty array, which a server may well take.
    const isRequired =
      node.kind === "value" && node.isRequired && (Validators.required(control) === null || node.errors.length > 0);
    const isPending = this.#isPending;
    if (isRequired && !this.#isMarkedRequired) control.addValidators(Validators.required);
    if (!isRequired && this.#isMarkedRequired) control.removeValidators(Validators.required);
    if (isPending && !this.#isMarkedPending) control.addAsyncValidators(awaitAnswer);
    if (!isPending && this.#isMarkedPending) control.removeAsyncValidators(awaitAnswer);
    this.#isMarkedRequired = isRequired;
    this.#isMarkedPending = isPending;
  }
}

/** An effect that makes or fills a form is not to depend on what the rules read, such as the language. */
export function settle(node: FormNode): Changes {
  return untracked(() => node.settle());
}

/** Shows what has changed without an edit. */
export function showChanges(changes: Changes): void {
  announce(recheck(changes));
}

/**
 * Rechecks the controls of the nodes and of their ancestors, each once and inner ones first. Gives those whose status
 * has changed. The one that is being edited, and its ancestors, Angular is about to recheck itself.
 */
function recheck(changes: Changes, edited?: FormNode): AbstractControl[] {
  if (changes.size === (edited && changes.has(edited) ? 1 : 0)) return [];
  const nodes = new Set([...changes].flatMap((node) => node.lineage));
  for (const node of edited?.lineage ?? []) nodes.delete(node);
  return Array.from(nodes, (node) => ({ link: links.get(node), depth: node.lineage.length }))
    .sort((a, b) => b.depth - a.depth)
    .flatMap(({ link }) => (link?.recheck() ? [link.control] : []));
}

/** Of Angular's public methods, only `setErrors` tells of a status without also claiming a new value. */
function announce(controls: readonly AbstractControl[]): void {
  const toldByChild = new Set<AbstractControl | null>(controls.map(({ parent }) => parent));
  for (const control of controls) if (!toldByChild.has(control)) control.setErrors(control.errors);
}
