/** The reasons why no code is seen to run a written rule. Such a rule stays on the client, with a warning. */
import type { Diagnostics } from "../../../diagnostics/index.js";
import type { Receiver } from "./receiver.js";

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
    fix: "Register it, for example with AddValidatorsFromAssemblyContaining, which takes only public classes.",
  },
} as const satisfies Record<string, Gap>;

export function reportGap({ cause, fix }: Gap, { handler, model }: Receiver, diagnostics: Diagnostics): void {
  const [address] = handler.addresses;
  const endpoint = address ? `${address.method} ${address.route}` : handler.action;
  diagnostics.report("rule-not-run", handler.source, { model: model.declaration.name, endpoint, cause, fix });
}
