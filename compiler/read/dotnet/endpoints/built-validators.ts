/** Sorts out the runs of validators that a controller has built itself. */
import { serverOnly } from "../../../diagnostics/index.js";
import type { Explanation } from "../../../model/index.js";
import type { ValidatorRun } from "../application.js";
import type { Context } from "../context.js";
import type { BuiltValidatorRun, BuiltValidators } from "../settings.js";
import { nameOfHandler, type Receiver } from "./receiver.js";

export function isBuilt({ member }: ValidatorRun, { handler: { owner }, model }: Receiver, context: Context): boolean {
  return (
    member !== undefined && owner !== undefined && context.validators.isBuiltBy(owner, member.name, model, context)
  );
}

/** A validator that is run twice, as by a filter and again by the action, has failed the first time or not at all. */
export function builtValidatorsAt(
  receiver: Receiver,
  runs: readonly ValidatorRun[],
  withClass: boolean,
): BuiltValidators | undefined {
  const controller = receiver.handler.owner?.declaration.fullName;
  if (controller === undefined || runs.length === 0) return undefined;
  const distinct = new Map<string, BuiltValidatorRun>();
  for (const run of runs) {
    const { name: member = "", waits = false } = run.member ?? {};
    const named = run.ruleSets === "unknown" ? ["*"] : (run.ruleSets ?? ["default"]);
    const ruleSets = named.map((name) => name.toLowerCase());
    const key = [member, ...ruleSets].join();
    const earlier = distinct.get(key);
    if (earlier && !earlier.doubt) continue;
    distinct.set(key, {
      controller,
      member,
      ruleSets,
      waits: waits && distinct.size > 0,
      doubt: doubtAbout(run, receiver),
    });
  }
  return { model: receiver.model.id, runs: [...distinct.values()], withClass };
}

function doubtAbout({ ruleSets, isCertain, member }: ValidatorRun, { handler }: Receiver): Explanation | undefined {
  if (ruleSets === "unknown") return serverOnly("validator-selection-unknown");
  if (isCertain) return undefined;
  return serverOnly("validator-run-uncertain", { name: member?.name ?? "", endpoint: nameOfHandler(handler) });
}
