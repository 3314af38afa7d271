import type { Declarations, TypeDeclaration } from "../dotnet/declarations.js";
import type { ReadRequest } from "../reader.js";
import { candidateTest, inputTypes } from "./candidates.js";
import { loadCodebase } from "./codebase.js";
import { type DeclaredType, declareType } from "./declare/type.js";
import { findEndpoints } from "./startup/endpoints.js";
import { factsFinder } from "./startup/facts.js";
import type { SourceType } from "./symbols/symbols.js";

/** The declarations in a run's C# files. A type is parsed when it is first asked for. */
export async function declarationsOf(request: ReadRequest): Promise<Declarations> {
  const codebase = await loadCodebase(request);
  const declared = new Map<SourceType, DeclaredType>();
  const declare = (type: SourceType): TypeDeclaration => {
    const result = declared.get(type) ?? declareType(type);
    declared.set(type, result);
    return result.declaration;
  };
  const projects = new Set(codebase.inputProjects);
  const endpoints = findEndpoints(
    codebase.files.filter(({ scope }) => projects.has(scope.compilation)),
    codebase.isInput,
  );
  const types = inputTypes(codebase);
  const factsOf = factsFinder(codebase);
  return {
    candidates: (request.selects ? types : types.filter(candidateTest(codebase, endpoints))).map(declare),
    endpoints,
    find(name) {
      const type = codebase.types.get(name);
      return type && declare(type);
    },
    projectOf({ fullName }) {
      const compilation = codebase.types.get(fullName)?.parts[0]?.scope.compilation ?? codebase.inputProjects[0];
      return compilation ? factsOf(compilation) : { packages: [] };
    },
  };
}
