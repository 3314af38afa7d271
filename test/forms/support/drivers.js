import "@angular/compiler";
// Each driver works a form only as an application could, and describes it in the same terms.
import { FormArray, FormGroup } from "@angular/forms";
import ko from "knockout";
import { Symbols } from "../../../dist/compiler/emit/symbols.js";
import { viewModelNames } from "../../../dist/targets/knockout/names.js";
import { stemsOf } from "./load.js";

/**
 * @typedef {object} Part A control or an observable.
 * @property {(string | number)[]} path
 * @property {string[]} messages
 * @property {(value: unknown) => void} [set]
 * @property {() => void} [add]
 * @property {() => void} [remove] Takes the first item away.
 * @property {() => void} [toggle] Disables or enables it.
 */

const options = { request: async () => true };

export function angularDriver({ angular, program }, model) {
  const create = angular[`create${stemsOf(program, model).pascal}Form`];

  function partsOf(control, path) {
    const part = { path, messages: angular.messagesOf(control) };
    if (path.length > 0) part.toggle = () => (control.enabled ? control.disable() : control.enable());
    if (control instanceof FormArray) {
      const items = control.controls.flatMap((item, index) => partsOf(item, [...path, index]));
      return [{ ...part, add: () => control.add(), remove: () => control.removeAt(0) }, ...items];
    }
    if (!(control instanceof FormGroup)) return [{ ...part, set: (value) => control.setValue(value) }];
    const keys = Object.keys(control.controls);
    const edits = control.add && {
      add: () => control.add(`k${keys.length}`),
      remove: () => control.removeControl(keys[0]),
    };
    return [{ ...part, ...edits }, ...keys.flatMap((key) => partsOf(control.controls[key], [...path, key]))];
  }

  return (initial) => {
    const form = create(initial, options);
    return {
      // A form without an enabled control has no verdict, and one that waits for an answer has none for the time.
      isValid: () => (form.disabled || form.pending ? undefined : form.valid),
      payload: () => angular.toPayload(form),
      parts: () => partsOf(form, []),
      applyServerErrors: (body) => angular.applyServerErrors(form, body),
    };
  };
}

export function knockoutDriver({ knockout, program }, model) {
  const ViewModel = knockout[viewModelNames({ program, symbols: new Symbols(program) }).get(model.id)];

  function partsOfModel(viewModel, path) {
    const fields = Object.values(viewModel).filter((field) => field !== viewModel.$model);
    return [
      { path, messages: viewModel.$model.messages() },
      ...fields.flatMap((field) => partsOf(field, [...path, field.info.name])),
    ];
  }

  function partsOf(field, path) {
    if (!ko.isObservable(field)) return partsOfModel(field, path);
    const part = { path, messages: field.messages() };
    const content = field();
    if (content?.$model) return [part, ...partsOfModel(content, path)];
    if (!field.add) return field.info?.input === "model" ? [part] : [{ ...part, set: field }];
    if (Array.isArray(content)) {
      const items = content.flatMap((item, index) => partsOf(item, [...path, index]));
      return [{ ...part, add: () => field.add(), remove: () => field.shift() }, ...items];
    }
    const keys = Object.keys(content);
    const edits = { add: () => field.add(`k${keys.length}`), remove: () => field.remove(keys[0]) };
    return [{ ...part, ...edits }, ...keys.flatMap((key) => partsOf(content[key], [...path, key]))];
  }

  return (initial) => {
    const viewModel = new ViewModel(initial, options);
    // As a view would, something watches: a computed that sleeps is worked out afresh, and so hides a missed change.
    const isValid = ko.computed(() => (knockout.isValidating(viewModel) ? undefined : viewModel.isValid()));
    const payload = ko.computed(() => viewModel.toPayload());
    return {
      isValid,
      payload,
      parts: () => partsOfModel(viewModel, []),
      applyServerErrors: (body) => viewModel.applyServerErrors(body),
    };
  };
}
