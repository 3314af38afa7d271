/**
 * Angular's own controls, with one addition: they tell their node of each change before they validate. A validator
 * could not do that, since a disabled control runs none. Groups also take any name for a control; see names.ts.
 */
import { type AbstractControl, FormArray, FormGroup, FormRecord } from "@angular/forms";
import { buildNode, type FormNode, type Initial, type ModelSchema, type Shape } from "../../js/runtime/forms/index.js";
import { InputControl } from "./input-control.js";
import { forgetServerErrors, Link, settle, type UpdateOptions } from "./link.js";
import { controlNamed, putControl, valuesByName } from "./names.js";
import { updateControl } from "./read-controls.js";

type Controls<T> = { [Name in keyof T]: AbstractControl };

/**
 * The form for a model, whose payload has the type `T`. As a subclass, it would be compared with `FormGroup` member
 * by member: `[formGroup]` would refuse it, or else `removeControl` would take any name.
 */
export type ModelForm<TControls extends Controls<TControls>, T> = FormGroup<TControls> & {
  readonly schema: ModelSchema<T>;
  /** These also take a record as the server sends it, and a `Date` for a date. */
  patchValue(record: Initial<T>, options?: UpdateOptions): void;
  reset(record: Initial<T>, options?: UpdateOptions): void;
};

class ModelGroup extends FormGroup {
  readonly schema: ModelSchema;

  constructor(controls: Record<string, AbstractControl>, schema: ModelSchema) {
    super(controls);
    this.schema = schema;
  }

  override updateValueAndValidity(options: UpdateOptions = {}): void {
    updateControl(this, options, super.updateValueAndValidity);
  }

  override reset(value?: unknown, options?: UpdateOptions): void {
    forgetServerErrors(this);
    super.reset(valuesByName(this, value), options);
  }

  override contains(name: string): boolean {
    return controlNamed(this, name)?.enabled === true;
  }

  _find(name: string): AbstractControl | null {
    return controlNamed(this, name);
  }
}

export class ListForm<TControl extends AbstractControl, Item> extends FormArray<TControl> {
  readonly #item: Shape;

  constructor(controls: TControl[], item: Shape) {
    super(controls);
    this.#item = item;
  }

  /** Adds a row with its rules, and gives it. `removeAt` takes one away. */
  add(initial?: Initial<Item> | null): TControl {
    const control = controlFor(buildNode(this.#item, initial)) as TControl;
    this.push(control);
    return control;
  }

  override updateValueAndValidity(options: UpdateOptions = {}): void {
    updateControl(this, options, super.updateValueAndValidity);
  }

  override reset(...given: Parameters<FormArray<TControl>["reset"]>): void {
    forgetServerErrors(this);
    super.reset(...given);
  }
}

/** It overrides what `ModelGroup` does, and shares no base with it: applications tell the two apart by `isFormRecord`. */
export class DictionaryForm<TControl extends AbstractControl, Item> extends FormRecord<TControl> {
  readonly #item: Shape;

  constructor(controls: Record<string, TControl>, item: Shape) {
    super(controls);
    this.#item = item;
  }

  /** Adds or replaces an entry with its rules, and gives it. `removeControl` takes one away. */
  add(key: string, initial?: Initial<Item> | null): TControl {
    const control = controlFor(buildNode(this.#item, initial)) as TControl;
    putControl(this, key, control);
    return control;
  }

  override updateValueAndValidity(options: UpdateOptions = {}): void {
    updateControl(this, options, super.updateValueAndValidity);
  }

  override reset(...[value, options]: Parameters<FormRecord<TControl>["reset"]>): void {
    forgetServerErrors(this);
    super.reset(valuesByName(this, value), options);
  }

  override contains(name: string): boolean {
    return controlNamed(this, name)?.enabled === true;
  }

  _find(name: string): AbstractControl | null {
    return controlNamed(this, name);
  }
}

/** Makes the controls for a node and all below it. */
export function controlFor(node: FormNode): AbstractControl {
  if (node.isStale) settle(node);
  const { control } = new Link(plainControlFor(node), node);
  control.updateValueAndValidity({ emitEvent: false });
  if (node.field?.readOnly) control.disable({ emitEvent: false });
  return control;
}

function plainControlFor(node: FormNode): AbstractControl {
  if (node.kind === "value") return new InputControl(node);
  const isUnmade = (child: FormNode): boolean => child.kind === "value" && child.shape.kind === "model";
  const children = [...node.children].flatMap(([key, child]) =>
    isUnmade(child) ? [] : [[key, controlFor(child)] as const],
  );
  if (node.kind === "group") return new ModelGroup(Object.fromEntries(children), node.schema);
  const { kind, item } = node.shape;
  if (kind === "dictionary") return new DictionaryForm(Object.fromEntries(children), item);
  return new ListForm(
    children.map(([, control]) => control),
    item,
  );
}
