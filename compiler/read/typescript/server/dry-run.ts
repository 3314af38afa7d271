/** Whether a NestJS endpoint can be dry-run. Its pipes all run, so only what its handler does is left out. */
import type { DryRunPlan } from "../../../model/index.js";
import { catchAllRefusal } from "../../catch-alls.js";
import type { Reading } from "../reading.js";
import type { Receiver } from "./receivers.js";
import { segmentsOf } from "./routes.js";

export function dryRunPlanOf(receiver: Receiver, route: string, { settings }: Reading): DryRunPlan {
  const { anyMethodRoutes, validatedBy, erasure, isList } = receiver;
  const refused = catchAllRefusal(segmentsOf(route), anyMethodRoutes);
  if (refused) return { host: "nest", ...refused };
  if (!receiver.hasDryRuns) return { host: "nest", refusal: "dry runs need NestJS 11 or later" };
  if (validatedBy === "handler") return { host: "nest", refusal: "its handler validates the model, and no pipe does" };
  const plan: DryRunPlan = { host: "nest", takesList: isList || undefined };
  if (validatedBy === "both") return { ...plan, omission: "its handler validates the model once more" };
  const isPiped = validatedBy === "pipes" || (settings.validationPipe !== undefined && !erasure);
  return isPiped ? plan : { ...plan, omission: erasure?.cause ?? "no ValidationPipe was found for it" };
}
