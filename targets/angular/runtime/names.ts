/**
 * Angular keeps a group's controls in a plain object, and takes what every object inherits, such as `constructor`, for
 * a control or a value. With a control named `hasOwnProperty`, its `contains` and its `_find`, behind `get`, throw.
 */
import { type AbstractControl, FormArray, FormGroup } from "@angular/forms";
import { hasMembers, memberOf, setMember } from "../../js/runtime/forms/index.js";

export function controlNamed({ controls }: FormGroup, name: string): AbstractControl | null {
  return Object.hasOwn(controls, name) ? (controls[name] ?? null) : null;
}

/** The controls of a group or an array, by their keys. */
export function childrenOf(control: AbstractControl): [string, AbstractControl][] {
  return control instanceof FormGroup || control instanceof FormArray ? Object.entries(control.controls) : [];
}

/** Adds a control, or replaces one. */
export function putControl(group: FormGroup, name: string, control: AbstractControl): void {
  if (name in Object.prototype) {
    setMember(group.controls, name, control);
    control.setParent(group);
    group.addControl(name, control);
  } else group.setControl(name, control);
}

/** What `reset` is given, with a member of its own for each control. Anything but an object stays as it is. */
export function valuesByName<Values>({ controls }: FormGroup, values: Values): Values {
  const given = values === undefined ? {} : values;
  if (!hasMembers(given)) return values;
  return Object.fromEntries(Object.keys(controls).map((name) => [name, memberOf(given, name)])) as Values;
}
