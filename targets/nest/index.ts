import { type Code, code, join, literal } from "../../compiler/emit/code.js";
import { type AddressedPlan, plansFor } from "../../compiler/emit/endpoint-plans.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";

/** One TypeScript file, by which a NestJS application answers dry runs. It is a module of the server's own kind. */
export const nest: Target = { emit: emitDryRuns, language: "typescript", isForServer: true };

function emitDryRuns(context: EmitContext): OutputFile[] {
  const all = plansFor("nest", context.endpoints);
  // Of the models of one handler, the last entry holds, so the gravest goes last.
  const plans = all.toSorted((a, b) => gravityOf(a) - gravityOf(b)).flatMap(entryOf);
  return [new OutputModule(context, "nest/index.ts").render("nest/dry-run", { plans })];
}

function gravityOf({ plan: { refusal, omission } }: AddressedPlan): number {
  if (refusal !== undefined) return 2;
  return omission === undefined ? 0 : 1;
}

function entryOf({ address, isListed, plan: { refusal, omission } }: AddressedPlan): Code[] {
  const settings = [
    isListed && code`isListed: true`,
    refusal !== undefined && code`refusal: ${literal(refusal)}`,
    omission !== undefined && code`omission: ${literal(omission)}`,
  ].filter((setting) => setting !== false);
  return settings.length === 0 ? [] : [code`[${literal(address)}, { ${join(settings, ", ")} }]`];
}
