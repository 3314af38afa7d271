/** How a dry run reproduces a handler's validation. What it cannot do exactly, it leaves out or refuses. */
import type { DryRunPlan, ValidationSteps, ValidatorCall } from "../../../model/index.js";
import type { AnnotationsRun, RequestEvent, ValidatorRun } from "../application.js";
import type { DotnetServer, ValidatorUse } from "../settings.js";
import type { Receiver } from "./receiver.js";
import type { Gap } from "./unrun-rules.js";

/** What `validationAt` saw. The numbers are places among the events, and -1 where nothing happens. */
export interface ObservedValidation {
  readonly events: readonly RequestEvent[];
  readonly rulesAt: number;
  readonly checkAt: number;
  readonly validatorAt: number;
  readonly revalidateAt: number;
  /** Whether `ModelState` is read before the handler's own code runs. */
  readonly isCheckedBefore: boolean;
  readonly isHostRun: boolean;
  readonly annotations: AnnotationsRun | undefined;
  readonly runs: readonly ValidatorRun[];
  readonly validator: ValidatorUse | undefined;
  readonly gaps: readonly Gap[];
  readonly hasCopies: boolean;
}

/** The oldest ASP.NET Core that the generated file compiles for. */
const oldestVersion = 8;

export function dryRunPlanOf(receiver: Receiver, observed: ObservedValidation, server: DotnetServer): DryRunPlan {
  const refusal = refusalOfHost(receiver, server) ?? refusalOfHandler(receiver, observed);
  if (refusal !== undefined) return { host: "aspnet", refusal };

  const { events, checkAt, revalidateAt, isHostRun, annotations, runs, validator, gaps } = observed;
  const ownRuns = validator ? runs.filter(({ runsWhileBinding }) => !runsWhileBinding) : [];
  const validatorOmission = omissionOfValidators(receiver, ownRuns, observed);
  const attributesOmission = annotations && omissionOfAttributes(annotations);
  const removals = events.slice(0, Math.max(0, checkAt)).filter((event) => event.kind === "forget");
  const isRestored = events.some(
    (event, index) => event.kind === "forget" && event.path.length > 0 && index < revalidateAt,
  );
  const steps: ValidationSteps = {
    holder: receiver.holder,
    modelState: modelStateUse(checkAt, removals),
    removedKeys: removals.filter(({ path }) => path.length > 0).map(({ path }) => path.join(".")),
    attributes: annotations && !attributesOmission ? attributesOf(annotations) : "none",
    validators: validator && !validatorOmission ? callsOf(ownRuns, validator) : [],
    assignments: ownRuns.length > 0 && !validatorOmission ? (assignmentsOf(receiver, observed) ?? []) : [],
    waitsForAttributes: validator?.waitsForAttributes ?? false,
    runsAttributes: isHostRun || (annotations !== undefined && !attributesOmission && !annotations.onlyRequired),
    runsFluentRules: runs.length > 0 && !validatorOmission,
  };
  const omissions = [
    validatorOmission,
    attributesOmission,
    gaps[0]?.cause,
    observed.hasCopies ? "the action validates an object of another class, which it makes from the model" : undefined,
    isRestored ? "the action removes errors from ModelState and then validates again" : undefined,
  ];
  const omission = omissions.find((each) => each !== undefined);
  return { host: "aspnet", steps, omission, takesList: receiver.collection && true };
}

function refusalOfHost({ handler: { host } }: Receiver, { version, isFramework }: DotnetServer): string | undefined {
  if (host === "mvc5" || host === "webapi2") return "classic ASP.NET has no dry runs";
  if (host === "fastEndpoints") return "FastEndpoints binds and validates inside the endpoint";
  if (isFramework || version < oldestVersion) return `dry runs need ASP.NET Core ${oldestVersion} or later`;
  return undefined;
}

function refusalOfHandler({ handler, isBoundByHandler }: Receiver, observed: ObservedValidation): string | undefined {
  const { events, rulesAt, checkAt, revalidateAt, isCheckedBefore } = observed;
  if (isBoundByHandler) return "the action binds the model itself, with TryUpdateModelAsync";
  if (!handler.code && !isCheckedBefore) {
    return "the action decides what to do with ModelState, and rulecast has no C# source of it";
  }
  if (events.some(({ kind }, index) => kind === "assign" && index < rulesAt))
    return "the action changes the model before it validates";
  const losesAnyError = events.some(
    (event, index) =>
      event.kind === "forget" && event.path.length === 0 && index < checkAt && !(event.isSure && index < revalidateAt),
  );
  if (losesAnyError) return "the action removes errors from ModelState under keys that are not known";
  const checks = events.filter((event) => event.kind === "checkModelState");
  const isSometimesChecked = checks.length > 0 && checks.every(({ isConditional }) => isConditional);
  return isSometimesChecked ? "the action reads ModelState only under a condition" : undefined;
}

function omissionOfValidators(
  receiver: Receiver,
  runs: readonly ValidatorRun[],
  observed: ObservedValidation,
): string | undefined {
  const { validator } = observed;
  if (validator?.built) return "the controller builds the validators that it runs";
  if (runs.length === 0) return undefined;
  if (!assignmentsOf(receiver, observed)) return "the action changes the model before its validator runs";
  if (runs.some(({ className, fromContainer }) => !className && !fromContainer)) {
    return "the validator that runs is that of a command which holds the model";
  }
  if (validator?.doubt) return "the action chooses which of the validator's rules run";
  if (runs.some(({ hasContextData }) => hasContextData)) return "the action gives the validator data of its own";
  if (runs.some(({ isConditional }) => isConditional)) return "the action runs the validator only under a condition";
  if (runs.some(({ className }) => !className) && (validator?.classes.length ?? 0) > 1) {
    return "several validators are registered for the model";
  }
  return receiver.collection ? "the action runs the validator on the items of a list" : undefined;
}

/** Undefined unless each change before the validator copies a parameter to a member, before any validator has run. */
function assignmentsOf(
  { handler, holder }: Receiver,
  { events, validatorAt }: ObservedValidation,
): ValidationSteps["assignments"] | undefined {
  const firstRunAt = events.findIndex((event) => event.kind === "validator" && !event.runsWhileBinding);
  const assignments: { member: string; parameter: string }[] = [];
  for (const [index, event] of events.slice(0, validatorAt).entries()) {
    if (event.kind !== "assign") continue;
    const [member, ...deeper] = event.path;
    const parameter = handler.parameters.find(({ name }) => name === event.from && name !== holder[0])?.name;
    if (member === undefined || parameter === undefined || deeper.length > 0 || index > firstRunAt) return undefined;
    assignments.push({ member, parameter });
  }
  return assignments;
}

function omissionOfAttributes({ profile, isAsync, isConditional }: AnnotationsRun): string | undefined {
  if (profile === "miniValidation") return "MiniValidation runs the attributes";
  if (isConditional) return "the action runs the attributes only under a condition";
  return isAsync ? "the action runs the attributes asynchronously" : undefined;
}

function modelStateUse(
  checkAt: number,
  removals: readonly { path: readonly string[] }[],
): ValidationSteps["modelState"] {
  if (checkAt < 0) return "ignored";
  return removals.some(({ path }) => path.length === 0) ? "refilled" : "read";
}

function attributesOf({ onlyRequired }: AnnotationsRun): ValidationSteps["attributes"] {
  return onlyRequired ? "required" : "all";
}

/** A rule set's name is matched in any letter case. */
function callsOf(runs: readonly ValidatorRun[], { ruleSets }: ValidatorUse): ValidatorCall[] {
  const classNames = new Set(runs.map(({ className }) => className));
  return ruleSets.length === 0 ? [] : Array.from(classNames, (className) => ({ className, ruleSets }));
}
