import type { TypeDeclaration } from "../dotnet/declarations.js";
import { declareType } from "./declare/type.js";
import type { Definition, Linker } from "./linker.js";

/** Declares each type once, when it is first asked for. A damaged one is reported, and has no declaration. */
export class CompiledTypes {
  readonly #declared = new Map<Definition, TypeDeclaration | undefined>();

  constructor(readonly linker: Linker) {}

  declare(definition: Definition): TypeDeclaration | undefined {
    if (!this.#declared.has(definition)) {
      this.#declared.set(
        definition,
        this.linker.guard(definition.assembly.file, () => declareType(this.linker, definition)),
      );
    }
    return this.#declared.get(definition);
  }

  find(name: string): TypeDeclaration | undefined {
    const definition = this.linker.definitionOf(name);
    return definition && this.declare(definition);
  }
}
