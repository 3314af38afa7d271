import { noApplication } from "../dotnet/application.js";
import type { Declarations } from "../dotnet/declarations.js";
import { KeptNames } from "../kept-names.js";
import type { ReadRequest } from "../reader.js";
import type { Assembly } from "./assembly.js";
import { CompiledTypes } from "./compiled-types.js";
import type { CompiledConstants } from "./constants.js";
import { applicationIn } from "./facts.js";
import { type Definition, Linker } from "./linker.js";
import { nestingOf } from "./metadata/types.js";
import { settingsTypesIn } from "./settings-types.js";

export interface CompiledDeclarations extends Declarations {
  readonly constants: CompiledConstants;
}

/** The declarations in a run's assemblies, and in those beside them that they refer to. */
export function declarationsOf(request: ReadRequest): CompiledDeclarations {
  const linker = new Linker(request, request.files);
  const types = new CompiledTypes(linker, new KeptNames(request.settings.keepOnServer));
  const inputs = request.files.flatMap((file) => linker.open(file) ?? []);
  // Copies of one assembly, as in bin/Debug and bin/Release, share their definitions.
  const definitions = new Set(
    inputs.flatMap((input) => linker.guard(input.file, () => writtenTypes(linker, input)) ?? []),
  );
  const declared = [...definitions].flatMap((definition, index) => {
    request.onProgress(index + 1, definitions.size);
    return types.declare(definition) ?? [];
  });
  const candidates = declared.filter(({ kind }) => kind === "class" || kind === "struct");
  const found = inputs.flatMap(
    (input) => linker.guard(input.file, () => applicationIn(input, candidates, request.diagnostics)) ?? [],
  );
  // The assemblies of one run are taken for the parts of one application.
  const servers = found.filter(({ project }) => project.application === "web" || project.application === "classicWeb");
  const application =
    servers.find(({ startups }) => startups[0].marks.has("controllers")) ?? servers[0] ?? found[0] ?? noApplication;
  return {
    candidates,
    constants: types.constants,
    settingsTypes: () =>
      new Set(inputs.flatMap((input) => linker.guard(input.file, () => settingsTypesIn(input, linker)) ?? [])),
    applications: [application],
    applicationOf: () => application,
    get resources() {
      return types.resources;
    },
    find: (name) => types.find(name),
  };
}

function writtenTypes(linker: Linker, assembly: Assembly): Definition[] {
  const { metadata } = assembly;
  return [...assembly.types.values()]
    .filter((token) => !nestingOf(metadata, token).some((part) => assembly.isGenerated(metadata.row("TypeDef", part))))
    .map((token) => linker.define(assembly, token));
}
