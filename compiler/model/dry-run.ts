import type { Json } from "./json.js";

/** How a model's form asks the server about the rules that stay there. docs/dry-run-protocol.md has the request. */
export interface DryRun {
  /** Whose spelling the route has. */
  readonly host: DryRunPlan["host"];
  /** The real method, in capitals. Never `ANY`. */
  readonly method: string;
  /** As its `Endpoint` has it, so it may hold parameters and `?handler=Save`. */
  readonly route: string;
  readonly binding: "json" | "form" | "query";
  readonly prefix?: string;
  /** The fields with a server-only rule that the dry run answers. For a rule on a whole model, that model's path. */
  readonly fields: readonly FieldPath[];
  /** The members without which the body cannot be bound, parents first. */
  readonly standIns: readonly StandIn[];
}

/** JSON names from the root, with null for every item of a list or a dictionary. The root's own is empty. */
export type FieldPath = readonly (string | null)[];

/** What to send for a member that is blank or invalid, wherever its parent is sent. */
export interface StandIn {
  readonly path: FieldPath;
  readonly value: Json;
}

/** What a reader found out about dry runs of one endpoint. */
export interface DryRunPlan {
  /** The target that writes the server's part. */
  readonly host: "aspnet" | "nest";
  /** Why there can be no dry run, as a clause. */
  readonly refusal?: string | undefined;
  /** Set where that is because a server without dry runs would run an action for the request. */
  readonly reachesAction?: true | undefined;
  /** Why the dry run leaves out some of the model's rules, as a clause. */
  readonly omission?: string | undefined;
  /** Set where the body is a list of the model. */
  readonly takesList?: true | undefined;
  /** Absent for NestJS, whose pipes all run by themselves. */
  readonly steps?: ValidationSteps;
}

/** What an ASP.NET Core handler does to validate its model, which the dry run must do in its place. */
export interface ValidationSteps {
  /** The parameter or property that has the model, and then the members that lead to it. Empty for the page itself. */
  readonly holder: readonly string[];
  /** `refilled` where the handler clears `ModelState`, calls `TryValidateModel`, and then reads it. */
  readonly modelState: "ignored" | "read" | "refilled";
  /** The keys of `ModelState`, without indexes, whose errors the handler removes. */
  readonly removedKeys: readonly string[];
  /** The attributes that the handler runs with `Validator.TryValidateObject`. */
  readonly attributes: "all" | "required" | "none";
  /** The FluentValidation validators that the application's own code runs. */
  readonly validators: readonly ValidatorCall[];
  /** The members that the handler fills from its parameters before those run, as in `command.Id = id`. */
  readonly assignments: readonly { readonly member: string; readonly parameter: string }[];
  /** Whether those run only once the attributes have passed. */
  readonly waitsForAttributes: boolean;
  /** Which kinds of rule are run in the end, by these steps or by the framework. */
  readonly runsAttributes: boolean;
  readonly runsFluentRules: boolean;
}

export interface ValidatorCall {
  /** Its full name. Without one, it is the container's `IValidator<T>`. */
  readonly className?: string | undefined;
  /** `default` names the rules in none, and `*` all. */
  readonly ruleSets: readonly string[];
}
