import { assembly } from "./assembly.js";
import { config } from "./config.js";
import { csharp } from "./csharp.js";
import { dotnet } from "./dotnet.js";
import { dryRuns } from "./dry-runs.js";
import { endpoints } from "./endpoints.js";
import { fluent } from "./fluent.js";
import { forms } from "./forms.js";
import { general } from "./general.js";
import { languages } from "./languages.js";
import { patterns } from "./patterns.js";
import { secrets } from "./secrets.js";
import { translation } from "./translation.js";
import { typescript } from "./typescript.js";
import { verify } from "./verify.js";
import { versions } from "./versions.js";

/** By the heading that each has on the reference page. */
export const sections = {
  "Inputs and output": general,
  Configuration: config,
  Secrets: secrets,
  Languages: languages,
  "Scaffolds and the preview": forms,
  "Applications and endpoints": endpoints,
  "Dry runs": dryRuns,
  "Comparing with a server": verify,
  ".NET versions": versions,
  TypeScript: typescript,
  "C# source": csharp,
  ".NET assemblies": assembly,
  ".NET rules": dotnet,
  "Custom C# rules": translation,
  FluentValidation: fluent,
  "Regular expressions": patterns,
};

export const catalogue = {
  ...general,
  ...config,
  ...secrets,
  ...languages,
  ...forms,
  ...endpoints,
  ...dryRuns,
  ...verify,
  ...versions,
  ...typescript,
  ...csharp,
  ...assembly,
  ...dotnet,
  ...fluent,
  ...translation,
  ...patterns,
};
