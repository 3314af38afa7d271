/** Decides which types are lowered in which ways: first those that handlers receive, then the others. */

import { cached } from "../../cached.js";
import { nameList } from "../../name-list.js";
import type { ReadRequest } from "../../reader.js";
import type { Context } from "../context.js";
import { mentionParameterRules } from "../endpoints/index.js";
import type { Receiver } from "../endpoints/receiver.js";
import { reportCopy, reportGap } from "../endpoints/unrun-rules.js";
import { type Candidates, withHeld } from "../selection.js";
import type { ClosedType } from "../types/member-type.js";
import { namedAs } from "../types/named.js";
import type { Contexts } from "./contexts.js";
import type { Reception, Ways } from "./ways.js";

/** The types to lower in one context. */
export interface Batch {
  readonly context: Context;
  /** They are lowered with all that they hold. */
  readonly roots: ClosedType[];
  /** The ids of those that get their plain exports from this batch. */
  readonly claims: Set<string>;
  readonly receivers: PlannedReceiver[];
}

export type PlannedReceiver = Receiver & Pick<Reception, "dryRunAt">;

export function planBatches(candidates: Candidates, ways: Ways, contexts: Contexts, request: ReadRequest): Batch[] {
  const batches = new Map<Context, Batch>();
  const add = (type: ClosedType, context: Context, isPlain: boolean): Batch => {
    const batch = cached(batches, context, () => ({ context, roots: [], claims: new Set<string>(), receivers: [] }));
    batch.roots.push(type);
    if (isPlain) batch.claims.add(type.id);
    return batch;
  };
  const lowered = (): Map<string, ClosedType> => {
    const types = [...batches.values()].flatMap(({ roots, context }) => withHeld(roots, context));
    return new Map(types.map((type) => [type.id, type]));
  };

  const received = ways.receivers
    .filter((each) => candidates.isWanted(each))
    .map((receiver) => ({ receiver, ...ways.of(receiver) }))
    .filter(({ isIgnored }) => !isIgnored);
  const byModel = new Map<string, typeof received>();
  for (const each of received) cached(byModel, each.receiver.model.id, () => []).push(each);
  // The plain ways come first, since a type that is only held takes the first way that has it.
  for (const [first, ...others] of byModel.values()) {
    if (first) add(first.receiver.model, contexts.of([first, ...others].flatMap(({ way }) => way)), true);
  }
  for (const { receiver, way, dryRunAt } of received) {
    add(receiver.model, contexts.of(way), false).receivers.push({ ...receiver, dryRunAt });
  }
  for (const { receiver, gaps } of received) for (const gap of gaps) reportGap(gap, receiver, request.diagnostics);
  for (const { receiver, copies } of received) {
    for (const copy of copies.filter(({ id }) => !byModel.has(id))) {
      add(copy, ways.assumedFor(copy), false);
      reportCopy(copy, receiver, request.diagnostics);
    }
  }

  const held = lowered();
  const left = candidates.withoutSettings(candidates.chosen.filter(({ id }) => !held.has(id)));
  if (request.settings.select === "received" && !request.selects)
    mentionLeftOut(candidates.withoutBasesOf(held.values(), left), request);
  else {
    for (const type of left) add(type, ways.assumedFor(type), false);
    // A type that is only a base is a model if its rules would else be lost.
    const { onlyBases } = candidates;
    const unused = onlyBases.length > 0 ? candidates.withoutBasesOf(lowered().values(), onlyBases) : [];
    for (const type of candidates.withoutSettings(unused)) add(type, ways.assumedFor(type), false);
  }

  if (request.settings.dotnet?.models) {
    const withOwnSettings = [...lowered().values()].filter(
      (type) => ways.hasOwnSettings(type) && !byModel.has(type.id),
    );
    for (const type of withOwnSettings) add(type, ways.assumedFor(type), true);
  }
  const [first] = batches.values();
  if (first && !request.selects) mentionParameterRules(ways.handlers, first.context);
  return [...batches.values()];
}

function mentionLeftOut(types: readonly ClosedType[], { diagnostics }: ReadRequest): void {
  const names = types.map((type) => namedAs(type).name);
  if (names.length > 0) diagnostics.report("not-received", undefined, { names: nameList(names) });
}
