/** Takes what the application has done to a control into its node. */
import { type AbstractControl, FormArray, type FormGroup } from "@angular/forms";
import {
  type CollectionNode,
  type FieldSchema,
  type FormNode,
  type GroupNode,
  type Shape,
  ValueNode,
} from "../../js/runtime/forms/index.js";
import { type AngularUpdate, Link, linkOf, type UpdateOptions } from "./link.js";
import { childrenOf, controlNamed } from "./names.js";

/** Runs Angular's own update of a control, with its node brought up to date first. */
export function updateControl(control: AbstractControl, options: UpdateOptions, angularUpdate: AngularUpdate): void {
  const link = linkOf(control);
  // Angular's constructors update a control before it has a link.
  if (link) link.update(options, readControl, angularUpdate);
  else angularUpdate.call(control, options);
}

function readControl({ control, node }: Link): void {
  if (node.kind === "value") node.set(control.getRawValue());
  else if (node.kind === "group") readGroup(control as FormGroup, node);
  else readCollection(control, node);
}

function readGroup(form: FormGroup, group: GroupNode): void {
  for (const field of group.schema.fields) {
    const control = controlNamed(form, field.name);
    if (control) group.setChild(field, nodeFor(control, field.shape, field));
    else if (hasControl(group.children.get(field.name))) group.setChild(field, new ValueNode(field.shape, field, null));
  }
}

function hasControl(node: FormNode | undefined): boolean {
  return node !== undefined && linkOf(node) !== undefined;
}

function readCollection(control: AbstractControl, collection: CollectionNode): void {
  const items: [number | string, AbstractControl][] =
    control instanceof FormArray ? [...control.controls.entries()] : childrenOf(control);
  // One that never had an item stays out of the payload.
  if (items.length === 0 && collection.children.size === 0) return;
  collection.setItems(items.map(([key, item]) => [key, nodeFor(item, collection.shape.item)] as const));
}

/** A control of the application's own making counts as one input, which is read whenever its parent changes. */
function nodeFor(control: AbstractControl, shape: Shape, field?: FieldSchema): FormNode {
  const { node } = linkOf(control) ?? new Link(control, new ValueNode(shape, field, null));
  if (!("readsItself" in control) && node.kind === "value") node.set(control.getRawValue());
  return node;
}
