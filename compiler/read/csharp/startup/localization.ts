import type { LocalizationSettings } from "../../dotnet/application.js";
import { callWith } from "../interpret/calls.js";
import { Interpreter } from "../interpret/index.js";
import { type AbstractValue, argumentAt, textIn, typeIn } from "../interpret/values.js";
import type { StartupHost } from "./host.js";
import type { OptionsReader } from "./options-reader.js";

const localizationCalls = [
  "AddLocalization",
  "AddViewLocalization",
  "AddMvcLocalization",
  "AddDataAnnotationsLocalization",
];

export function addsLocalizers(host: StartupHost): boolean {
  return host.callsOf(...localizationCalls).length > 0;
}

/** Leaves out what the code does not spell as a constant. */
export function localizationOf(
  host: StartupHost,
  provider: AbstractValue | undefined,
  reader: OptionsReader,
): LocalizationSettings {
  const path = reader.value(host.options("localization"), "ResourcesPath");
  // Files with no start-up code among them say nothing of the path.
  const usualPath = addsLocalizers(host) ? "" : undefined;
  return { resourcesPath: path ? textIn(path) : usualPath, sharedResource: provider && sharedResourceOf(provider) };
}

/** From `factory.Create(typeof(Shared))`, or `factory.Create("Shared", assemblyName)`, if the code has no other. */
function sharedResourceOf(provider: AbstractValue): string | undefined {
  const created: (AbstractValue | undefined)[] = [];
  const interpreter = new Interpreter({
    external(call) {
      if (call.name === "Create") created.push(argumentAt(call.arguments, 0));
      return undefined;
    },
  });
  callWith(provider, [], interpreter);
  const only = created.length === 1 ? created[0] : undefined;
  const type = typeIn(only);
  return type?.kind === "named" ? type.name : textIn(only);
}
