import type { SourcePosition } from "./source.js";

/** Where a server receives a model. An action with several routes, methods or models has one endpoint for each. */
export interface Endpoint {
  /** In capitals. `ANY` stands for an action that takes every method. */
  readonly method: string;
  /** The whole template from the root, in its host's own spelling: `/api/orders/{id}`, `/api/orders/:id`. */
  readonly route: string;
  /** The id of the model, as this endpoint binds and checks it. */
  readonly model: string;
  readonly binding: EndpointBinding;
  /** The code that handles it, such as `OrdersController.Create`. */
  readonly action: string;
  readonly source: SourcePosition;
}

/** The part of the request that holds the model. */
export type EndpointBinding = "json" | "form" | "query";
