import type { EndpointBinding, SourcePosition } from "../../../model/index.js";
import type { Application, HandlerCode, MappedHandler } from "../application.js";
import type { Attribute, Parameter } from "../declarations.js";
import type { ClosedType } from "../types/member-type.js";
import type { RouteValues } from "./routes.js";

/** The framework that takes a request. `mvc` is ASP.NET Core's, for controllers and pages alike. Blazor and the desktop have `none`. */
export type Host = "mvc" | "mvc5" | "webapi2" | "none" | MappedHandler["host"];

export interface Address {
  readonly method: string;
  readonly route: string;
  /** The name that links know the route by. */
  readonly name?: string | undefined;
}

/** An action, a page's handler or a mapped handler. */
export interface Handler {
  readonly application: Application;
  readonly host: Exclude<Host, "none">;
  readonly addresses: readonly Address[];
  /** Such as `OrdersController.Create`. */
  readonly action: string;
  /** What links know a controller's action by. */
  readonly routeValues?: RouteValues;
  readonly source: SourcePosition;
  readonly parameters: readonly Parameter[];
  readonly code: HandlerCode | undefined;
  /** Whether `[ApiController]` is on it. `maybe` under a base class from a package. */
  readonly isApi?: boolean | "maybe";
  readonly isPage?: true;
  readonly takesForm?: boolean | undefined;
  readonly unvalidatedBy?: MappedHandler["unvalidatedBy"];
  /** For a page's handler, or an action: the class whose `[BindProperty]` members are bound for it. */
  readonly owner?: ClosedType;
}

/** For diagnostics. */
export function nameOfHandler({ addresses: [address], action }: Handler): string {
  return address ? `${address.method} ${address.route}` : action;
}

/** A handler with one model that it receives. */
export interface Receiver {
  readonly handler: Handler;
  readonly model: ClosedType;
  /** The likeliest first, where it is not known. */
  readonly bindings: readonly [EndpointBinding, ...EndpointBinding[]];
  /** The parameter or property that has the model, and then the members that lead to it. */
  readonly holder: readonly string[];
  /** Those on that parameter or property. */
  readonly attributes: readonly Attribute[];
  /** Whether the route's values are bound to the model too. */
  readonly takesRouteValues: boolean;
  /** Set where the handler takes several of the model. */
  readonly collection?: "array" | "list" | undefined;
  /** The class whose `[FromBody]` member it is. */
  readonly envelope?: ClosedType;
  /** Set where the handler binds the model itself, with `TryUpdateModelAsync`. */
  readonly isBoundByHandler?: true;
  /** The only members that `TryUpdateModelAsync` binds. */
  readonly boundMembers?: readonly string[] | undefined;
  /** The prefix that `TryUpdateModelAsync` binds them under, which may be empty. */
  readonly statedPrefix?: string;
}
