import { type Code, code, csharpLiteral, join } from "../../compiler/emit/code.js";
import { type AddressedPlan, plansFor } from "../../compiler/emit/endpoint-plans.js";
import { OutputModule } from "../../compiler/emit/output-module.js";
import type { EmitContext, OutputFile, Target } from "../../compiler/emit/target.js";
import type { ValidationSteps } from "../../compiler/model/index.js";

/** One C# file, by which an ASP.NET Core application answers dry runs. */
export const aspnet: Target = { emit: emitDryRuns, language: "csharp", isForServer: true };

function emitDryRuns(context: EmitContext): OutputFile[] {
  const plans = plansFor("aspnet", context.endpoints).map(planCode);
  return [new OutputModule(context, "aspnet/RulecastDryRun.cs").render("aspnet/dry-run", { plans })];
}

function planCode({ address, isListed, plan: { refusal, omission, steps } }: AddressedPlan): Code {
  const given = [address, ...(steps ? [steps.holder.join(".")] : [])].map(csharpLiteral);
  const settings = [
    isListed && code`IsListed = true`,
    refusal !== undefined && code`Refusal = ${csharpLiteral(refusal)}`,
    omission !== undefined && code`Omission = ${csharpLiteral(omission)}`,
    ...(steps ? settingsOf(steps) : []),
  ].filter((setting) => setting !== false);
  const creation = code`new(${join(given, ", ")})`;
  return settings.length === 0 ? creation : code`${creation} { ${join(settings, ", ")} }`;
}

/** Only those that differ from the defaults of the record `Plan`. */
function settingsOf(steps: ValidationSteps): (Code | false)[] {
  const { modelState, removedKeys, attributes, validators, waitsForAttributes } = steps;
  const assignments = steps.assignments.map(
    ({ member, parameter }) => code`(${csharpLiteral(member)}, ${csharpLiteral(parameter)})`,
  );
  const ruleSets = validators[0]?.ruleSets ?? ["default"];
  return [
    modelState === "ignored" && code`IgnoresModelState = true`,
    modelState === "refilled" && code`RefillsModelState = true`,
    removedKeys.length > 0 && code`RemovedKeys = ${listOf(removedKeys)}`,
    attributes === "all" && code`ValidatesAllProperties = true`,
    attributes === "required" && code`ValidatesAllProperties = false`,
    validators.length > 0 && code`Validators = ${listOf(validators.map(({ className }) => className))}`,
    assignments.length > 0 && code`Assignments = [${join(assignments, ", ")}]`,
    ruleSets.join() !== "default" && code`RuleSets = ${listOf(ruleSets)}`,
    validators.length > 0 && waitsForAttributes && code`WaitsForAttributes = true`,
  ];
}

function listOf(texts: readonly (string | undefined)[]): Code {
  const items = texts.map((text) => (text === undefined ? code`null` : csharpLiteral(text)));
  return code`[${join(items, ", ")}]`;
}
