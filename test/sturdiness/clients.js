// Each client loads a value into its framework's form of a model, and gives the form's messages and its payload.
import "@angular/compiler";
import { signal } from "@angular/core";
import { form } from "@angular/forms/signals";
import { createApplication } from "@angular/platform-browser";

const lowered = (name) => name.charAt(0).toLowerCase() + name.slice(1);

const controlsBelow = (control) => [control, ...Object.values(control.controls ?? {}).flatMap(controlsBelow)];

export const clients = {
  js: (exports, name, value) => ({
    messages: exports[`validate${name}`](value).errors.map(({ message }) => message),
    payload: value,
  }),

  angular(exports, name, value) {
    const group = exports[`create${name}Form`](value);
    return { messages: controlsBelow(group).flatMap(exports.messagesOf), payload: exports.toPayload(group) };
  },

  async "angular-signals"(exports, name, value) {
    const { injector } = await createApplication();
    const tree = form(signal(exports[`empty${name}`](value)), exports[`${lowered(name)}FormSchema`], { injector });
    const messages = tree()
      .errorSummary()
      .map(({ message }) => message);
    return { messages, payload: exports.toPayload(tree) };
  },

  knockout(exports, name, value) {
    const viewModel = new exports[`${name}ViewModel`](value);
    return { messages: exports.messagesOf(viewModel), payload: viewModel.toPayload() };
  },

  angularjs({ rulecastModule }, name, value) {
    const { angular } = window;
    const injector = angular.injector(["ng", rulecastModule]);
    const scope = Object.assign(injector.get("$rootScope").$new(), { value });
    injector.get("$compile")(`<form name="form" rc-model="${name}" rc-value="value"></form>`)(scope);
    scope.$digest();
    return { messages: [...scope.form.$rc.messages], payload: scope.form.$rc.toPayload() };
  },
};
