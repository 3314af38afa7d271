import type { DryRunPlan } from "./dry-run.js";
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
  /**
   * In a form or a query, what leads each name: `Input` for `Input.Email` in .NET, or `Input[email]` in NestJS.
   * In JSON, the member of the body that holds the model. Absent where the binder takes bare names.
   */
  readonly prefix?: string;
  /** The code that handles it, such as `OrdersController.Create`. */
  readonly action: string;
  readonly source: SourcePosition;
  readonly dryRun?: DryRunPlan;
  /** Set where the config's `dryRun` names it, so that it answers dry runs in production too. */
  readonly isListed?: true;
}

/** The part of the request that holds the model. */
export type EndpointBinding = "json" | "form" | "query";
