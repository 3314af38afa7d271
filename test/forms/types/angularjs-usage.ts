// Compiled, never run: how an AngularJS application uses the output, and what its compiler must refuse.
import angular from "angular";
import { emptyModel, type ModelController, rulecastModule } from "./generated/angularjs/index.js";
import { lineSchema, type Order, orderSchema } from "./generated/js/index.js";

angular.module("shop", [rulecastModule]);

const order = emptyModel(orderSchema, { billing: { street: "High Street" } });
order.lines.push(emptyModel(lineSchema));
order.delivery.floor = null;
// @ts-expect-error A floor is a number.
order.delivery.floor = "first";

export function payloadOf(form: angular.IFormController & { $rc: ModelController<Order> }): Order {
  return form.$rc.toPayload();
}
