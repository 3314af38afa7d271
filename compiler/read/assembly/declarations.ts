import type { Declarations } from "../dotnet/declarations.js";
import type { ReadRequest } from "../reader.js";
import type { Assembly } from "./assembly.js";
import { CompiledTypes } from "./compiled-types.js";
import { factsOf } from "./facts.js";
import { type Definition, Linker } from "./linker.js";
import { nestingOf } from "./metadata/types.js";

/** The declarations in a run's assemblies, and in those beside them that they refer to. */
export function declarationsOf(request: ReadRequest): Declarations {
  const linker = new Linker(request, request.files);
  const types = new CompiledTypes(linker);
  const inputs = request.files.flatMap((file) => linker.open(file) ?? []);
  const facts = new Map(
    inputs.map((input) => [input.file, linker.guard(input.file, () => factsOf(input, request.diagnostics))]),
  );
  // Copies of one assembly, as in bin/Debug and bin/Release, share their definitions.
  const definitions = new Set(
    inputs.flatMap((input) => linker.guard(input.file, () => writtenTypes(linker, input)) ?? []),
  );
  const declared = [...definitions].flatMap((definition, index) => {
    request.onProgress(index + 1, definitions.size);
    return types.declare(definition) ?? [];
  });
  return {
    candidates: declared.filter(({ kind }) => kind === "class" || kind === "struct"),
    get resources() {
      return types.resources;
    },
    find: (name) => types.find(name),
    projectOf: ({ source }) => facts.get(source.file) ?? [...facts.values()][0] ?? { packages: [] },
  };
}

function writtenTypes(linker: Linker, assembly: Assembly): Definition[] {
  const { metadata } = assembly;
  return [...assembly.types.values()]
    .filter((token) => !nestingOf(metadata, token).some((part) => assembly.isGenerated(metadata.row("TypeDef", part))))
    .map((token) => linker.define(assembly, token));
}
