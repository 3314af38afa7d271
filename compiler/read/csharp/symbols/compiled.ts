import { basename, extname } from "node:path";
import { CompiledTypes } from "../../assembly/compiled-types.js";
import { type Definition, isLibrary, Linker, type Reading } from "../../assembly/linker.js";
import type { Constant } from "../../dotnet/declarations.js";
import type { KeptNames } from "../../kept-names.js";
import type { LibraryType } from "./symbols.js";
import type { SymbolTable } from "./table.js";

/** `Public` and `NestedPublic` in the low bits of a type's flags (ECMA-335, II.23.1.15). */
const publicVisibilities = [1, 2];

/** Declares the public types of those referenced assemblies that use DataAnnotations. Each is read on first use. */
export function addCompiledTypes(
  table: SymbolTable,
  files: readonly string[],
  reading: Reading,
  kept: KeptNames,
): CompiledTypes {
  const linker = new Linker(reading, [], files);
  const types = new CompiledTypes(linker, kept);
  for (const file of files.filter((path) => mayHoldRules(path, reading))) {
    const assembly = linker.open(file);
    if (!assembly) continue;
    linker.guard(file, () => {
      for (const [name, token] of assembly.types) {
        if (publicVisibilities.includes(assembly.metadata.row("TypeDef", token).flags & 7)) {
          table.addLibraryType(name, symbolOf(linker.define(assembly, token), types));
        }
      }
    });
  }
  return types;
}

/** A project can have hundreds of packages, and searching one's bytes is far cheaper than opening it. */
function mayHoldRules(file: string, { sources }: Reading): boolean {
  if (isLibrary(basename(file, extname(file)))) return false;
  return sources.readBytes(file)?.includes("System.ComponentModel.DataAnnotations") === true;
}

function symbolOf(definition: Definition, types: CompiledTypes): LibraryType {
  const { name: fullName } = definition;
  return {
    kind: "library",
    fullName,
    isCompiled: true,
    types: new Map(),
    get form() {
      return types.declare(definition)?.kind ?? "class";
    },
    get constants() {
      const declaration = types.declare(definition);
      if (declaration?.kind !== "enum") return types.constants.ofType(definition.token, definition.assembly);
      const members = declaration.enumMembers;
      return new Map<string, Constant>(
        members.flatMap(({ name, value }) =>
          value === undefined ? [] : [[name, { kind: "enum", type: fullName, value }]],
        ),
      );
    },
  };
}
