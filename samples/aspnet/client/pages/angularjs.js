import angular from "angular";
import { emptyModel, rulecastModule } from "../generated/angularjs/index.js";
import { deliveryOptions, orderLineSchema, orderSchema, toFormData } from "../generated/js/index.js";

function OrderController($scope, $http) {
  $scope.order = emptyModel(orderSchema);
  $scope.deliveryOptions = deliveryOptions;
  $scope.addLine = () => $scope.order.lines.push(emptyModel(orderLineSchema));
  // Without a type of ours, the browser sets the multipart one, with its boundary.
  const settings = { headers: { "Content-Type": undefined } };
  const send = (order) => $http.post("/api/orders", toFormData(orderSchema, order), settings);
  $scope.save = async () => {
    const { status } = await $scope.form.$rc.submit(send);
    if (status !== "saved") return;
    $scope.$apply(() => {
      $scope.status = "Saved.";
      $scope.form.$setPristine();
    });
  };
}

/** Gives the control inside it a label, from the model's metadata, and a place for its message. */
function shopField() {
  return {
    require: "^^form",
    scope: {},
    transclude: true,
    template: `<div class="field">
      <label for="field-{{ $id }}">{{ control.$rc.info.label }}</label>
      <ng-transclude></ng-transclude>
      <p class="message" id="field-{{ $id }}--message" aria-live="polite">{{ message() }}</p>
    </div>`,
    link(scope, element, _attributes, form) {
      const input = angular.element(element[0].querySelector("[ng-model]"));
      const control = input.controller("ngModel");
      scope.control = control;
      scope.message = () => (control.$touched || form.$submitted ? control.$rc.message : undefined);
      input.attr({ id: `field-${scope.$id}`, "aria-describedby": `field-${scope.$id}--message` });
      scope.$watch("message()", (message) => input.attr("aria-invalid", String(message !== undefined)));
    },
  };
}

angular
  .module("shop", [rulecastModule])
  .controller("OrderController", ["$scope", "$http", OrderController])
  .directive("shopField", shopField);
angular.bootstrap(document.body, ["shop"], { strictDi: true });
