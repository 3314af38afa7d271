import type angular from "angular";
import { type FormOptions, formSettings, type ModelSchema } from "../../js/runtime/forms/index.js";
import { FieldController } from "./field.js";
import { requestBy } from "./http.js";
import { ModelController } from "./model.js";
import { ControlView, FormView } from "./views.js";

/** Under this key, an element's data holds its controller for the elements inside it. */
const dataKey = "$rulecastController";

export function serviceOfModel(name: string): string {
  return `rulecast.${name}`;
}

/** `<form rc-model="Order" rc-value="vm.order" rc-options="vm.options">`, of which the last two are optional. */
export function rcModel($injector: angular.auto.IInjectorService): angular.IDirective {
  const pre: angular.IDirectiveLinkFn = (scope, element, attributes, form) => {
    const name: string = attributes["rcModel"];
    if (!$injector.has(serviceOfModel(name))) {
      throw new Error(`rc-model: there is no model "${name}". It takes the name of a generated one, such as "Order".`);
    }
    const options: FormOptions = {
      request: (request) => (formSettings.request ?? requestBy($injector))(request),
      ...scope.$eval(attributes["rcOptions"]),
    };
    const schema = $injector.get<ModelSchema>(serviceOfModel(name));
    const view = new FormView(form as angular.IFormController);
    element.data(dataKey, new ModelController(scope, view, schema, attributes["rcValue"], options));
  };
  // It is linked before the elements inside it, and after its own `form`.
  return { restrict: "A", require: "form", priority: -1, link: { pre } };
}

/** `rc-field="billing.street"` is a path from the nearest `rc-field` or `rc-model` around it. */
export function rcField($interpolate: angular.IInterpolateService): angular.IDirective {
  const compile: angular.IDirectiveCompileFn = (_, template) => {
    // The attribute's own value lags behind when rows move, so the path is worked out whenever it is needed.
    const pathIn = $interpolate(template["rcField"] || lastNameIn(template["ngModel"] ?? ""));
    const pre: angular.IDirectiveLinkFn = (scope, element, attributes, controllers) => {
      const [ngModel, form] = controllers as [angular.INgModelController | null, angular.IFormController | null];
      const outer: FieldController | ModelController | undefined = element.parent().inheritedData(dataKey);
      if (!outer) throw new Error(`rc-field="${pathIn(scope)}" needs a form with rc-model around it.`);
      const view = ngModel ? new ControlView(ngModel, element, attributes) : form && new FormView(form);
      const field = new FieldController(outer, () => pathIn(scope), view ?? undefined);
      // The inside of a custom control is its own affair.
      if (!ngModel) element.data(dataKey, field);
      element.on("$destroy", () => field.remove());
      scope.$on("$destroy", () => field.remove());
    };
    return { pre };
  };
  // Equal priorities go by name, so it is linked after `input` has set the control up. With a lower one, it would
  // never be linked on a select with `ng-options`, which is terminal.
  return { restrict: "A", require: ["?ngModel", "?form"], priority: 0, compile };
}

function lastNameIn(expression: string): string {
  return /[\w$]+$/.exec(expression)?.[0] ?? "";
}
