import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import type { Declarations, Endpoint, ProjectFacts, ResourceSet, TypeDeclaration } from "../dotnet/declarations.js";
import type { ReadRequest } from "../reader.js";
import { candidateTest, inputTypes } from "./candidates.js";
import { type Codebase, loadCodebase } from "./codebase.js";
import { type DeclaredType, declareType } from "./declare/type.js";
import { resourcesIn } from "./resources.js";
import { findEndpoints } from "./startup/endpoints.js";
import { factsFinder } from "./startup/facts.js";
import type { Compilation, SourceType } from "./symbols/symbols.js";

/** The declarations in a run's C# files. A type is parsed when it is first asked for. */
export class SourceDeclarations implements Declarations {
  /** The types that have been parsed so far. */
  readonly declared = new Map<SourceType, DeclaredType>();
  readonly codebase: Codebase;
  readonly candidates: readonly TypeDeclaration[];
  readonly endpoints: readonly Endpoint[];
  readonly #factsOf: (compilation: Compilation) => ProjectFacts;
  #resources: readonly ResourceSet[] | undefined;

  constructor(request: ReadRequest) {
    const codebase = loadCodebase(request);
    const types = inputTypes(codebase);
    this.codebase = codebase;
    this.endpoints = findEndpoints(codebase);
    this.candidates = (request.selects ? types : types.filter(candidateTest(codebase, this.endpoints))).map((type) =>
      this.#declare(type),
    );
    this.#factsOf = factsFinder(codebase);
  }

  get resources(): readonly ResourceSet[] {
    this.#resources ??= resourcesIn(this.codebase);
    return this.#resources;
  }

  find(name: string): TypeDeclaration | undefined {
    const type = this.codebase.types.get(name);
    return type ? this.#declare(type) : this.codebase.compiledTypes.find(name);
  }

  projectOf({ fullName }: TypeDeclaration): ProjectFacts {
    const { types, inputProjects } = this.codebase;
    const compilation = types.get(fullName)?.parts[0]?.scope.compilation ?? inputProjects[0];
    return compilation ? this.#factsOf(compilation) : { packages: [] };
  }

  #declare(type: SourceType): TypeDeclaration {
    const file = type.parts[0]?.scope.file.path ?? "";
    const declared = this.declared.get(type) ?? whileReading(wholeFile(file), () => declareType(type));
    this.declared.set(type, declared);
    return declared.declaration;
  }
}
