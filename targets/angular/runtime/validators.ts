/** The rules of a model for a form written by hand. A rule that reads a field which the form lacks stays silent. */
import { type AbstractControl, FormControl, FormGroup, type ValidatorFn, Validators } from "@angular/forms";
import {
  buildNode,
  type FieldSchema,
  type FormNode,
  GroupNode,
  type ModelSchema,
  nodesBelow,
  planOf,
  ValueNode,
} from "../../js/runtime/forms/index.js";
import { controlErrorsOf } from "./errors.js";
import { followingValidator } from "./following.js";
import { messagesOf } from "./messages.js";
import { controlNamed } from "./names.js";

export type FieldValidators<T> = { readonly [Name in keyof T]-?: ValidatorFn[] };

type ControlsByField = ReadonlyMap<FieldSchema, AbstractControl>;

export function validatorsOf<T>(schema: ModelSchema<T>): FieldValidators<T> {
  const validators = (field: FieldSchema): ValidatorFn[] => [
    ...(isAlwaysRequired(schema, field) ? [Validators.required] : []),
    fieldValidator(schema, field),
  ];
  return Object.fromEntries(schema.fields.map((field) => [field.name, validators(field)])) as FieldValidators<T>;
}

/** For the group: the rules on the model as a whole, and whatever else its controls do not show themselves. */
export function modelValidator(schema: ModelSchema): ValidatorFn {
  return followingValidator((group) => {
    const controls = controlsIn(group, schema.fields);
    const isShown = (node: FormNode, message: string): boolean => {
      const control = group.get(node.path);
      return control !== null && control !== group && messagesOf(control).includes(message);
    };
    return nodesBelow(judge(schema, controls)).flatMap((node) =>
      controlErrorsOf(node).filter(({ message }) => !isShown(node, message)),
    );
  });
}

function isAlwaysRequired(schema: ModelSchema, field: FieldSchema): boolean {
  const blank = new ValueNode(field.shape, field, null);
  const group = new GroupNode(schema);
  group.setChild(field, blank);
  group.settle();
  return blank.isRequired;
}

function fieldValidator(schema: ModelSchema, field: FieldSchema): ValidatorFn {
  return followingValidator((control, follower) => {
    const siblings = controlsIn(control.parent, fieldsReadFor(field, schema));
    for (const sibling of siblings.values()) follower.follow(sibling);
    const node = judge(schema, new Map([...siblings, [field, control]])).children.get(field.name);
    // The fields of a nested model have validators of their own.
    const own = node ? nodesBelow(node).filter(({ owner }) => owner === node.owner) : [];
    return own.filter((each) => each === node || each.kind !== "group").flatMap(controlErrorsOf);
  });
}

function fieldsReadFor(field: FieldSchema, schema: ModelSchema): readonly FieldSchema[] {
  if (field.readsSiblings) return schema.fields;
  const names = new Set(
    planOf(schema)
      .of(field.name)
      .judges.flatMap((check) => [check.field, ...(check.reads ?? [])]),
  );
  names.delete(field.name);
  return names.size === 0 ? [] : schema.fields.filter(({ name }) => names.has(name));
}

function controlsIn(group: AbstractControl | null, fields: readonly FieldSchema[]): ControlsByField {
  const controls = new Map<FieldSchema, AbstractControl>();
  for (const field of fields) {
    const control = group instanceof FormGroup ? controlNamed(group, field.name) : null;
    if (control) controls.set(field, control);
  }
  return controls;
}

function judge(schema: ModelSchema, controls: ControlsByField): GroupNode {
  const group = new GroupNode(schema);
  for (const [field, control] of controls) {
    const value: unknown = control.getRawValue();
    group.setChild(
      field,
      control instanceof FormControl ? new ValueNode(field.shape, field, value) : buildNode(field.shape, value, field),
    );
  }
  group.settle();
  return group;
}
