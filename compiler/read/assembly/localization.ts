/** What an assembly's start-up code gives to localisers, where that is a constant. */
import type { LocalizationSettings } from "../dotnet/application.js";
import type { Assembly } from "./assembly.js";
import { type Instruction, instructionsOf } from "./il/instructions.js";
import { memberAt } from "./metadata/members.js";
import type { Metadata } from "./metadata/metadata.js";
import { tableOf } from "./metadata/schema.js";
import { type Signature, signatureAt } from "./metadata/signatures.js";
import { typeNameOf } from "./metadata/types.js";

export function localizationOf({ metadata }: Assembly, hasProvider: boolean): LocalizationSettings {
  const methods = metadata.rows("MethodDef");
  const [path] = methods.flatMap((method) =>
    leadingTo("set_ResourcesPath", instructionsOf(metadata, method), metadata),
  );
  const [created, other] = methods
    .filter((method) => hasProvider && isProvider(signatureAt(metadata, method.signature)))
    .flatMap((method) => leadingTo("Create", instructionsOf(metadata, method), metadata));
  const constant = path?.at(-1);
  return {
    resourcesPath: constant?.operation === "ldstr" ? metadata.userString(constant.operand) : path ? undefined : "",
    sharedResource: created && !other ? classNamedIn(created, metadata) : undefined,
  };
}

/** For each call of a method by that name, the instructions before it. */
function leadingTo(name: string, code: readonly Instruction[] | undefined, metadata: Metadata): Instruction[][] {
  const isCall = ({ operation, operand }: Instruction): boolean =>
    operation === "call" && tableOf(operand) === "MemberRef" && memberAt(metadata, operand).name === name;
  return code?.flatMap((instruction, index) => (isCall(instruction) ? [code.slice(0, index)] : [])) ?? [];
}

function isProvider({ parameters }: Signature): boolean {
  const [, factory] = parameters;
  return factory?.kind === "named" && factory.name === "Microsoft.Extensions.Localization.IStringLocalizerFactory";
}

/** As in `Create("Shared", assemblyName)` or `Create(typeof(Shared))`. */
function classNamedIn(code: readonly Instruction[], metadata: Metadata): string | undefined {
  const name = code.find(({ operation }) => operation === "ldstr");
  if (name) return metadata.userString(name.operand);
  const type = code.at(-2);
  return type?.operation === "ldtoken" && tableOf(type.operand) !== "TypeSpec"
    ? typeNameOf(metadata, type.operand).name
    : undefined;
}
