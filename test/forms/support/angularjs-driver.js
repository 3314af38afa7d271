import { shapeOfData } from "../../../dist/targets/js/runtime/forms/inputs/derived.js";
import { isOneInput } from "../../../dist/targets/js/runtime/forms/tree/build.js";
import { angularJs, startApplication } from "./angularjs.js";
import { stemsOf } from "./load.js";
import { editsOf } from "./signals.js";

/** Draws any model: a control that takes any value for each input, and a nested form for each object and collection. */
const parts = `<div ng-repeat="key in keysOf(holder, shape)" ng-init="inner = shapeOfData(shapeAt(shape, key), holder[key])">
  <span ng-if="isInput(holder[key], inner)" ng-model="holder[key]" rc-field="[{{key | json}}]"></span>
  <ng-form ng-if="!isInput(holder[key], inner)" rc-field="[{{key | json}}]"><parts></parts></ng-form>
</div>`;

const members = {
  keysOf: (holder, shape) =>
    shape.kind === "model" ? shape.schema().fields.map(({ name }) => name) : editsOf(holder).keys,
  shapeAt: (shape, key) => shape.item ?? shape.schema().fields.find(({ name }) => name === key).shape,
  shapeOfData,
  isInput: (value, shape) => isOneInput(shape) || typeof value !== "object" || value === null,
  options: { request: async () => true },
};

function partsDirective() {
  const pre = (scope) => {
    const { $parent: outer } = scope;
    if (!outer.inner) return;
    scope.shape = outer.inner;
    Object.defineProperty(scope, "holder", { get: () => outer.holder[outer.key] });
  };
  return { scope: true, template: parts, link: { pre } };
}

/** Forms take turns at being read from their data and from their controls alone. */
export function angularJsDriver({ js, angularjs, program }, model) {
  const { pascal, camel } = stemsOf(program, model);
  const schema = js[`${camel}Schema`];
  const withParts = ["$compileProvider", (provider) => void provider.directive("parts", partsDirective)];
  const link = startApplication(angularjs.registerModels({ [pascal]: schema }), withParts);
  let count = 0;

  function partOf(element, apply) {
    const { holder, key, inner } = element.scope();
    const controller = element.data("$ngModelController") ?? element.data("$formController");
    const pathOf = (scope) => (scope.inner ? [...pathOf(repeaterOf(scope).$parent), scope.key] : []);
    const part = { path: pathOf(element.scope()), messages: controller.$rc.messages };
    if (isOneInput(inner)) return { ...part, set: (value) => apply(() => controller.$setViewValue(value)) };
    if (!inner.item || !holder[key]) return part;
    const { added, removed } = editsOf(holder[key]);
    const item = () => (inner.item.kind === "model" ? angularjs.emptyModel(inner.item.schema()) : null);
    const put = (items) => apply(() => Object.assign(holder, { [key]: items }));
    return { ...part, add: () => put(added(item())), remove: () => put(removed()) };
  }

  return (initial) => {
    const source = count++ % 2 === 0 ? 'rc-value="holder"' : "";
    const { scope, element } = link(
      `<form name="form" rc-model="${pascal}" ${source} rc-options="options"><parts></parts></form>`,
      {
        ...members,
        holder: angularjs.emptyModel(schema, initial),
        shape: { kind: "model", schema: () => schema },
      },
    );
    const apply = (change) => {
      change();
      scope.$digest();
    };
    return {
      isValid: () => scope.form.$valid,
      payload: () => scope.form.$rc.toPayload(),
      parts: () => [
        { path: [], messages: scope.form.$rc.messages },
        ...Array.from(element.querySelectorAll("[rc-field]"), (each) => partOf(angularJs.element(each), apply)),
      ],
    };
  };
}

function repeaterOf(scope) {
  return Object.hasOwn(scope, "key") ? scope : repeaterOf(scope.$parent);
}
