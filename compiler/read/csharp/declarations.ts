import type { Declarations, TypeDeclaration } from "../dotnet/declarations.js";
import type { ReadRequest } from "../reader.js";
import { candidateTest, inputTypes } from "./candidates.js";
import { loadCodebase } from "./codebase.js";
import { type DeclaredType, declareType } from "./declare/type.js";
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
  const types = inputTypes(codebase);
  return {
    candidates: (request.selects ? types : types.filter(candidateTest(codebase))).map(declare),
    find(name) {
      const type = codebase.types.get(name);
      return type && declare(type);
    },
    projectOf: ({ fullName }) =>
      codebase.types.get(fullName)?.parts[0]?.scope.compilation.project.facts ?? { packages: [] },
  };
}
