import type { ResourceSet, TypeDeclaration } from "../dotnet/declarations.js";
import { withoutKept } from "../dotnet/kept.js";
import type { KeptNames } from "../kept-names.js";
import type { Assembly } from "./assembly.js";
import { CompiledConstants } from "./constants.js";
import { declareType } from "./declare/type.js";
import type { Definition, Linker } from "./linker.js";
import { resourcesOf } from "./resources.js";

/** Declares each type once, when it is first asked for. A damaged one is reported, and has no declaration. */
export class CompiledTypes {
  readonly #declared = new Map<Definition, TypeDeclaration | undefined>();
  readonly #resources = new Map<Assembly, readonly ResourceSet[]>();

  readonly constants: CompiledConstants;

  constructor(
    readonly linker: Linker,
    private readonly kept: KeptNames,
  ) {
    this.constants = new CompiledConstants(linker, kept);
  }

  declare(definition: Definition): TypeDeclaration | undefined {
    if (!this.#declared.has(definition)) {
      const type = this.linker.guard(definition.assembly.file, () => declareType(this.linker, definition));
      this.#declared.set(definition, type && withoutKept(type, this.kept, this.constants.keptValues));
    }
    return this.#declared.get(definition);
  }

  /** Of the assemblies that the types so far have led to. */
  get resources(): ResourceSet[] {
    return this.linker.assemblies.flatMap((assembly) => {
      const sets = this.#resources.get(assembly) ?? resourcesOf(assembly, this.linker);
      this.#resources.set(assembly, sets);
      return sets;
    });
  }

  find(name: string): TypeDeclaration | undefined {
    const definition = this.linker.definitionOf(name);
    return definition && this.declare(definition);
  }
}
