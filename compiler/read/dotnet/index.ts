/** Gives .NET's declarations the meaning that the server gives them, whichever reader found them. */

import type { Enum, Program } from "../../model/index.js";
import type { ReadRequest } from "../reader.js";
import { type LoweredWay, mergeWays } from "../variants.js";
import { adviseOnServer, adviseOnTypes } from "./advice.js";
import type { CustomCode } from "./checks/custom.js";
import type { Context } from "./context.js";
import type { Declarations } from "./declarations.js";
import { withDiscriminators } from "./discriminators.js";
import { endpointsOf } from "./endpoints/index.js";
import type { Receiver } from "./endpoints/receiver.js";
import { membersOf } from "./members/index.js";
import type { Member } from "./members/member.js";
import { constantsBehind } from "./named-constants.js";
import { Candidates, withHeld } from "./selection.js";
import { lowerEnum } from "./types/enums.js";
import { innermost } from "./types/member-type.js";
import { enumOnItsOwn } from "./types/value-type.js";
import { noValidators, type Validators } from "./validators.js";
import { Contexts } from "./ways/contexts.js";
import { type Batch, planBatches } from "./ways/plan.js";
import { Ways } from "./ways/ways.js";
import { lowerModels } from "./with-validators.js";

export function lowerDeclarations(
  declarations: Declarations,
  request: ReadRequest,
  validators: Validators = noValidators,
  code?: CustomCode,
): Program {
  const contexts = new Contexts(declarations, request, validators, code);
  const ways = new Ways(declarations, request, contexts);
  const candidates = new Candidates(declarations, request, validators, (type) => ways.assumedFor(type));
  const batches = planBatches(candidates, ways, contexts, request);
  const toldTypes = new Set<string>();
  const lowered = batches.map((batch) => lowerBatch(batch, contexts, toldTypes));
  return { ...mergeWays(lowered), constants: lowered.flatMap(({ program }) => program.constants ?? []) };
}

function lowerBatch(
  { context, roots, claims, receivers }: Batch,
  contexts: Contexts,
  toldTypes: Set<string>,
): LoweredWay {
  adviseOnServer(context);
  const types = withHeld(roots, context);
  const lowered = lowerModels(
    types,
    { ...context, models: types },
    { ...contexts.afterAction(context), models: types },
  );
  const models = withDiscriminators(lowered, types, context);
  const members = types.flatMap((type) => membersOf(type, context)).filter(({ isSent }) => isSent);
  adviseOnTypes(members, toldTypes, context);
  const endpoints = receivers.flatMap((receiver) =>
    endpointsOf(receiver, context).map((endpoint) => ({ ...endpoint, dryRun: receiver.dryRunAt(endpoint.route) })),
  );
  return {
    program: {
      models,
      enums: enumsIn(members, context),
      helpers: [],
      endpoints,
      constants: constantsBehind(types, context),
    },
    claims,
    labelOf(id) {
      const receiver = receivers.find(({ model }) => model.id === id) ?? receivers[0];
      return receiver ? labelOf(receiver) : (roots[0]?.declaration.name ?? "");
    },
  };
}

/** `OrdersController.CreateAsync` gives `OrdersCreate`, and `PUT /orders/{id}` gives `PutOrders`. */
function labelOf({ handler: { action } }: Receiver): string {
  const words =
    action.replace(/(?:Controller|Model)?\.(?:On(?=[A-Z]))?|Async$|\{[^/]*\}/g, " ").match(/[\p{L}\p{N}]+/gu) ?? [];
  const capitalized = (word: string): string =>
    word.charAt(0).toUpperCase() + (/^[A-Z]+$/.test(word) ? word.slice(1).toLowerCase() : word.slice(1));
  return words.map(capitalized).join("");
}

function enumsIn(members: readonly Member[], context: Context): Enum[] {
  const declared = members
    .map(({ type }) => innermost(type))
    .flatMap((type) => (type.kind === "enum" ? [type.declaration] : []));
  return [...new Set(declared)].flatMap((declaration) => {
    const type = enumOnItsOwn(declaration, context);
    return type ? [lowerEnum(type, context)] : [];
  });
}
