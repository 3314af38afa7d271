import { wholeFile } from "../../diagnostics/index.js";
import { whileReading } from "../../diagnostics/thrown.js";
import type { Memory, Table } from "../../memory/index.js";
import type { Declarations, Endpoint, ProjectFacts, ResourceSet, TypeDeclaration } from "../dotnet/declarations.js";
import type { ReadRequest } from "../reader.js";
import { candidateTest, inputTypes } from "./candidates.js";
import { type Codebase, loadCodebase } from "./codebase.js";
import { type DeclaredType, declareType } from "./declare/type.js";
import { surfaceOf, typesAffected } from "./edits.js";
import { resourcesIn } from "./resources.js";
import { findEndpoints } from "./startup/endpoints.js";
import { factsFinder } from "./startup/facts.js";
import type { Compilation, SourceType } from "./symbols/symbols.js";

/** The declarations in a run's C# files. A type is parsed when it is first asked for, and again after an edit. */
export class SourceDeclarations implements Declarations {
  /** The types that have been asked for so far. */
  readonly declared = new Map<SourceType, DeclaredType>();
  readonly codebase: Codebase;
  readonly endpoints: readonly Endpoint[];
  /** For what is made from these declarations. It notes which were looked at. */
  readonly memory: Memory;
  readonly #kept: Table<string, DeclaredType>;
  readonly #candidates: readonly TypeDeclaration[];
  readonly #factsOf: (compilation: Compilation) => ProjectFacts;
  #resources: readonly ResourceSet[] | undefined;

  constructor(request: ReadRequest) {
    const codebase = loadCodebase(request);
    this.codebase = codebase;
    this.memory = request.memory.part("declarations", surfaceOf(codebase));
    this.#kept = this.memory.table("declared");
    for (const { fullName } of typesAffected(codebase)) this.#kept.forget(fullName);

    const types = inputTypes(codebase);
    this.endpoints = findEndpoints(codebase);
    this.#candidates = (request.selects ? types : types.filter(candidateTest(codebase, this.endpoints))).map((type) =>
      this.#declare(type),
    );
    this.#factsOf = factsFinder(codebase);
  }

  get candidates(): readonly TypeDeclaration[] {
    this.memory.holdsForThisRun();
    return this.#candidates;
  }

  get resources(): readonly ResourceSet[] {
    this.memory.holdsForThisRun();
    this.#resources ??= resourcesIn(this.codebase);
    return this.#resources;
  }

  find(name: string): TypeDeclaration | undefined {
    const type = this.codebase.types.get(name);
    if (type) return this.#declare(type);
    const compiled = this.codebase.compiledTypes.find(name);
    if (compiled) this.memory.holdsForThisRun();
    return compiled;
  }

  projectOf({ fullName }: TypeDeclaration): ProjectFacts {
    const { types, inputProjects } = this.codebase;
    const compilation = types.get(fullName)?.parts[0]?.scope.compilation ?? inputProjects[0];
    return compilation ? this.#factsOf(compilation) : { packages: [] };
  }

  #declare(type: SourceType): TypeDeclaration {
    const file = type.parts[0]?.scope.file.path ?? "";
    const declare = (): DeclaredType => whileReading(wholeFile(file), () => declareType(type));
    const declared = this.#kept.recall(type.fullName, undefined, declare);
    this.declared.set(type, declared);
    // Each run must come across a broken type anew, to judge whether it matters.
    if (declared.fault) this.memory.holdsForThisRun();
    return declared.declaration;
  }
}
