/** Who validates a model at a handler: MVC's own pass, `AddValidation()`, a filter, or the handler's code. */

import { serverOnly } from "../../../diagnostics/index.js";
import type { DryRunPlan } from "../../../model/index.js";
import type { RequestEvent, RequestFacts, Startup, ValidatorRun } from "../application.js";
import type { Context } from "../context.js";
import { flagOf, textOf } from "../names.js";
import { holdsRules } from "../selection.js";
import type { Serving, SuppliedMember, ValidatorUse } from "../settings.js";
import { findClosed, referenceTo } from "../types/lineage.js";
import type { ClosedType } from "../types/member-type.js";
import { commonRuleSets } from "../ways/common.js";
import { attributeNamed, hostAttributes } from "./attributes.js";
import { builtValidatorsAt, isBuilt } from "./built-validators.js";
import { dryRunPlanOf } from "./dry-run.js";
import type { Receiver } from "./receiver.js";
import { suppliedAt, suppliedByBinding } from "./supplied.js";
import { type Gap, gaps } from "./unrun-rules.js";

export interface Validation extends Pick<Serving, "annotations" | "validator" | "supplied"> {
  /** Why rules that are written for the model are not seen to run. */
  readonly gaps: readonly Gap[];
  /** The other classes that get the model's values, and whose validators judge them. */
  readonly copies: readonly ClosedType[];
  /** Set for a bound property that the handler has no use for, such as the other form of a page with two. */
  readonly isIgnored: boolean;
  readonly dryRun: DryRunPlan;
}

const check: RequestEvent = { kind: "checkModelState" };
const sharpGrip = "SharpGrip.FluentValidation.AutoValidation.Mvc";

/** `judgesOthers` tells that the application has validators for classes that no handler receives. */
export function validationAt(
  receiver: Receiver,
  startup: Startup,
  judgesOthers: boolean,
  context: Context,
): Validation {
  const { handler, model } = receiver;
  const { hasEntryPoint } = handler.application;
  const classes = context.validators.classesOf(model, context);
  const hostGap = gapOfHost(receiver, startup, context);
  const before = eventsBefore(receiver, startup, classes, context);
  const firstCheck = before.findIndex(isCheck);
  const mayHaveValidator = classes.length > 0 || judgesOthers || handler.code?.mayBuildValidators;
  const needsBody = firstCheck < 0 || hostGap !== undefined || mayHaveValidator;
  // Code that was not read is taken to do what nearly every action does.
  const body = needsBody ? (handler.code?.body(referenceTo(model), requestAt(receiver)) ?? [check]) : [];
  const events = [...before, ...body].flatMap((event) => withValidatorOfCopy(event, context));

  // In the handler, the last look at `ModelState` decides, since code may mend what the first has found.
  const checkAt = firstCheck >= 0 ? firstCheck : events.findLastIndex(isCheck);
  const isHostRun = checkAt >= 0 && !hostGap;
  const callAt = isHostRun ? -1 : events.findIndex(({ kind }) => kind === "annotations");
  const call = events[callAt];
  const annotations = call?.kind === "annotations" ? call : undefined;
  const runsAttributes = isHostRun || annotations !== undefined;

  const isActedOn = (run: ValidatorRun): boolean => !run.joinsModelState || checkAt >= 0;
  const allRuns = events.filter((event) => event.kind === "validator").filter(isActedOn);
  const builtRuns = allRuns.filter((run) => isBuilt(run, receiver, context));
  const runs = allRuns.filter((run) => !builtRuns.includes(run));
  const isRegistered = (name: string): boolean => handler.application.code?.registers(name) ?? true;
  const reachable = runs.filter((run) => !run.fromContainer || !hasEntryPoint || classes.some(isRegistered));
  const attributesAt = isHostRun ? checkAt : callAt;
  const validatorAt = Math.max(-1, ...[...reachable, ...builtRuns].map((run) => events.lastIndexOf(run)));
  const waits = runsAttributes && attributesAt <= validatorAt && !reachable.some((run) => run.joinsModelState);

  const found: (Gap | false)[] = [
    !runsAttributes && holdsRules(model, context) && (hostGap ?? gaps.modelStateUnread),
    classes.length > 0 &&
      reachable.length === 0 &&
      builtRuns.length === 0 &&
      (runs.length > 0 ? gaps.validatorUnregistered : gaps.validatorUncalled),
  ];
  const revalidateAt = events.findLastIndex(({ kind }, index) => kind === "revalidate" && index < checkAt);
  const timeline = { rulesAt: isHostRun ? revalidateAt : callAt, checkAt, validatorAt };
  const built = builtValidatorsAt(receiver, builtRuns, reachable.length > 0);
  const validator =
    classes.length > 0 || built ? { ...useOf(reachable, classes, waits, isRegistered), built } : undefined;
  const unrun = found.filter((gap) => gap !== false);
  const copies = copiesAt(receiver, events, context);
  const observed = {
    ...timeline,
    events,
    revalidateAt,
    isCheckedBefore: firstCheck >= 0,
    isHostRun,
    annotations,
    runs: reachable,
    validator,
    gaps: unrun,
    hasCopies: copies.length > 0,
  };
  return {
    // Without its start-up code, a filter that the application may have cannot be seen.
    annotations: annotations ?? (isHostRun || (!hasEntryPoint && !hostGap) ? "host" : undefined),
    validator,
    supplied: [...suppliedByBinding(receiver, context), ...suppliedByCode(events, timeline, receiver, context)],
    gaps: unrun.filter((gap) => hasEntryPoint || gap.isLocal),
    copies,
    isIgnored: firstCheck < 0 && isIgnored(receiver, body),
    dryRun: dryRunPlanOf(receiver, observed, context.server),
  };
}

function requestAt({ handler: { addresses }, holder, collection }: Receiver): RequestFacts {
  return { addresses, holder, collection };
}

/** The validator of a command that holds the model is taken to hand it to the model's own. */
function withValidatorOfCopy(event: RequestEvent, context: Context): RequestEvent[] {
  const copy = event.kind === "copy" && event.holdsModel ? findClosed(event.type, context.declarations) : undefined;
  const isJudged = copy && context.validators.has(copy, context);
  return isJudged ? [event, { kind: "validator", fromContainer: false, isCertain: false }] : [event];
}

function copiesAt({ envelope }: Receiver, events: readonly RequestEvent[], context: Context): ClosedType[] {
  const made = events.map((event) =>
    event.kind === "copy" ? findClosed(event.type, context.declarations) : undefined,
  );
  return [envelope, ...made].flatMap((type) => (type && context.validators.has(type, context) ? type : []));
}

function isIgnored({ handler, holder }: Receiver, body: readonly RequestEvent[]): boolean {
  const [property] = holder;
  const isProperty = property !== undefined && !handler.parameters.some(({ name }) => name === property);
  const dropsAll = (event: RequestEvent): boolean =>
    event.kind === "forget" && event.isSure && event.path.every((name) => name === property);
  const validates = ({ kind }: RequestEvent): boolean => ["revalidate", "annotations", "validator"].includes(kind);
  // A handler that clears `ModelState` after its check does so to show the page afresh.
  const untilCheck = body.some(isCheck) ? body.slice(0, body.findIndex(isCheck)) : body;
  return isProperty && untilCheck.some(dropsAll) && !body.some(validates);
}

function isCheck({ kind }: RequestEvent): boolean {
  return kind === "checkModelState";
}

/** Whether the framework validates attributes, and answers an invalid request, with no code of the user's. */
function isAutomatic(
  { handler: { host, isApi } }: Receiver,
  { marks }: Startup,
  validators: readonly string[],
): boolean {
  if (host === "fastEndpoints") return validators.length === 0;
  return host === "minimal" || (!!isApi && !marks.has("noAutomaticBadRequest"));
}

/** Why the framework's own pass leaves the attributes of a model out. */
function gapOfHost(receiver: Receiver, { marks }: Startup, context: Context): Gap | undefined {
  const { handler, model, attributes, collection } = receiver;
  if (handler.host === "fastEndpoints") {
    return marks.has("fastEndpointsAnnotations") && !context.validators.has(model, context)
      ? undefined
      : gaps.fastEndpoints;
  }
  if (handler.host === "mvc" && marks.has("noDataAnnotations")) return gaps.noDataAnnotations;
  if (handler.host !== "minimal") {
    return attributeNamed(hostAttributes(attributes, context.declarations), "ValidateNever")
      ? gaps.exempted
      : undefined;
  }
  const onSlot = hostAttributes([...attributes, ...model.declaration.attributes], context.declarations);
  const { version } = context.server;
  const { access } = model.declaration;
  if (handler.unvalidatedBy === "disabled") return gaps.disabled;
  if (attributeNamed(onSlot, "SkipValidation")) return gaps.exempted;
  if (!marks.has("minimalValidation") || version < 10) return gaps.noAddValidation;
  if (handler.unvalidatedBy && !attributeNamed(onSlot, "ValidatableType")) return gaps[handler.unvalidatedBy];
  if (access === "private" || (access && version === 10)) return gaps.notPublic;
  return collection === "array" && version === 10 ? gaps.array : undefined;
}

/** What happens before the handler's own code: automatic validation, and then the filters. */
function eventsBefore(
  receiver: Receiver,
  startup: Startup,
  validators: readonly string[],
  context: Context,
): RequestEvent[] {
  const { handler, model } = receiver;
  const automatic = automaticValidatorAt(receiver, startup, context);
  // SharpGrip's filter also answers by itself.
  const hasOwnAnswer = automatic.length > 0 && handler.application.project.packages.includes(sharpGrip);
  const answer = isAutomatic(receiver, startup, validators) ? [check] : [];
  const filters = handler.code?.filters(referenceTo(model), requestAt(receiver)) ?? [{ kind: "automaticCheck" }];
  return [
    ...automatic,
    ...(hasOwnAnswer ? [check] : []),
    ...filters.flatMap((event) => (event.kind === "automaticCheck" ? answer : event)),
  ];
}

function automaticValidatorAt(
  { handler: { host, application }, attributes, collection }: Receiver,
  { marks }: Startup,
  { declarations }: Context,
): ValidatorRun[] {
  if (host === "minimal" || host === "fastEndpoints" || !marks.has("automaticValidators")) return [];
  if (collection && !marks.has("validatesRootLists")) return [];
  const custom = attributeNamed(hostAttributes(attributes, declarations), "CustomizeValidator")?.properties;
  if (flagOf(custom?.get("Skip"))) return [];
  const named = custom?.get("RuleSet");
  const isUnknown = custom?.has("Properties") || custom?.has("Interceptor") || (named && textOf(named) === undefined);
  const ruleSets = isUnknown ? "unknown" : textOf(named)?.split(/\s*[,;]\s*/);
  const runsWhileBinding = !application.project.packages.includes(sharpGrip);
  return [
    { kind: "validator", fromContainer: true, isCertain: true, joinsModelState: true, runsWhileBinding, ruleSets },
  ];
}

function useOf(
  runs: readonly ValidatorRun[],
  classes: readonly string[],
  waits: boolean,
  isRegistered: (name: string) => boolean,
): ValidatorUse {
  const named = runs.flatMap(
    ({ className, fromContainer }) => className ?? (fromContainer ? classes.filter(isRegistered) : []),
  );
  const certain = runs.filter(({ isCertain }) => isCertain);
  const lists = (certain.length > 0 ? certain : runs).map(({ ruleSets = ["default"] }) => ruleSets);
  const known = lists.filter((list) => list !== "unknown").map((list) => list.map((name) => name.toLowerCase()));
  // Of runs that lie in different branches, only what all of them ask for is sure.
  const ruleSets = certain.length > 0 ? [...new Set(known.flat())] : commonRuleSets(known);
  return {
    classes: classes.length > 1 ? [...new Set(named)] : [],
    ruleSets: known.length > 0 ? ruleSets.sort() : ["default"],
    waitsForAttributes: waits,
    doubt: lists.includes("unknown") ? serverOnly("validator-selection-unknown") : undefined,
  };
}

/** The places among the events at which attributes run, `ModelState` is read, and the validator runs. */
interface Timeline {
  readonly rulesAt: number;
  readonly checkAt: number;
  readonly validatorAt: number;
}

function suppliedByCode(
  events: readonly RequestEvent[],
  timeline: Timeline,
  { model }: Receiver,
  context: Context,
): SuppliedMember[] {
  const { rulesAt, checkAt, validatorAt } = timeline;
  return events.flatMap((event, index) => {
    if (event.kind === "assign" && index < rulesAt) return suppliedAt(event.path, "beforeAll", model, context);
    if (event.kind === "assign" && index < validatorAt)
      return suppliedAt(event.path, "beforeValidator", model, context);
    // What is removed before `TryValidateModel` comes back.
    const isForgotten = event.kind === "forget" && index > rulesAt && index < checkAt;
    return isForgotten ? suppliedAt(event.path, "errorsRemoved", model, context) : [];
  });
}
