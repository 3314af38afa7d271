/** The reasons why no code is seen to run a written rule. Such a rule stays on the client, with a warning. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { ClosedType } from "../types/member-type.js";
import { namedAs } from "../types/named.js";
import { nameOfHandler, type Receiver } from "./receiver.js";

export interface Gap {
  readonly cause: string;
  readonly fix: string;
  /** Whether the handler alone shows it, without the application's start-up code. */
  readonly isLocal?: true;
}

export const gaps = {
  modelStateUnread: {
    cause: "nothing reads ModelState.IsValid",
    fix: "Check ModelState.IsValid in the action, or mark the controller with [ApiController].",
  },
  noAddValidation: {
    cause: "a minimal API validates attributes only after AddValidation()",
    fix: "Call builder.Services.AddValidation(), which needs .NET 10, or validate in an endpoint filter.",
  },
  disabled: {
    cause: "it calls DisableValidation()",
    fix: "Remove that call, or validate in the handler.",
    isLocal: true,
  },
  exempted: {
    cause: "an attribute exempts the model",
    fix: "Remove [ValidateNever] or [SkipValidation].",
    isLocal: true,
  },
  otherAssembly: {
    cause: "it is mapped in a project that does not call AddValidation()",
    fix: "Call AddValidation() in that project too.",
  },
  generic: {
    cause: "AddValidation() does not see a type that is given as a type argument",
    fix: "Mark the type with [ValidatableType].",
  },
  noDataAnnotations: {
    cause: "AddMvcCore() alone runs no attributes",
    fix: "Add .AddDataAnnotations(), or call AddControllers().",
  },
  notPublic: { cause: "AddValidation() skips a type that is not public", fix: "Make the type public." },
  array: { cause: "AddValidation() in .NET 10 skips the items of an array", fix: "Take a List<T> instead." },
  fastEndpoints: {
    cause: "FastEndpoints runs attributes only if it is told to, and only for a request without a validator",
    fix: "Write the rules in a Validator<T>, or set Validation.EnableDataAnnotationsSupport.",
  },
  validatorUncalled: {
    cause: "nothing calls its validator",
    fix: "Call the validator in the action, in a filter or in a MediatR behaviour.",
  },
  validatorUnregistered: {
    cause: "its validator is not registered",
    fix: "Register it, for example with AddValidatorsFromAssemblyContaining, which takes only public classes. Under FastEndpoints, inherit from Validator<T>.",
  },
} as const satisfies Record<string, Gap>;

export function reportGap({ cause, fix }: Gap, { handler, model }: Receiver, diagnostics: Diagnostics): void {
  const endpoint = nameOfHandler(handler);
  diagnostics.report("rule-not-run", handler.source, { model: model.declaration.name, endpoint, cause, fix });
}

/** The other way round: rules run that the model's client does not have. */
export function reportCopy(copy: ClosedType, { handler, model }: Receiver, diagnostics: Diagnostics): void {
  const names = { model: model.declaration.name, copy: namedAs(copy).name };
  diagnostics.report("rules-on-copy", handler.source, { ...names, endpoint: nameOfHandler(handler) });
}
