/** Reads compiled .NET assemblies, whatever their language. It runs none of their code. */
import type { Declarations, TypeDeclaration } from "../dotnet/declarations.js";
import { lowerDeclarations } from "../dotnet/index.js";
import { close, lineageOf } from "../dotnet/types/lineage.js";
import { inEachLanguage } from "../in-each-language.js";
import type { Reader } from "../reader.js";
import { declarationsOf } from "./declarations.js";

export const readAssembly: Reader = async (request) => {
  const declarations = declarationsOf(request);
  for (const type of declarations.candidates) {
    if (isValidator(type, declarations))
      request.diagnostics.report("assembly-validator", type.source, { name: type.name });
  }
  // Assemblies are opened anew in each run, so nothing that was made from their types is kept.
  const memory = request.memory.part("lowering", Symbol("this run"));
  const program = inEachLanguage({ ...request, memory }, (inOne) => lowerDeclarations(declarations, inOne));
  const { strings, keptDeclarations } = declarations.constants;
  return { ...program, constants: strings, kept: keptDeclarations };
};

const validatorBase = /^FluentValidation\.(?:Abstract|Inline)Validator`1$/;

function isValidator(type: TypeDeclaration, declarations: Declarations): boolean {
  const { foreignBase } = lineageOf(close(type), declarations);
  return !type.isAbstract && foreignBase?.kind === "named" && validatorBase.test(foreignBase.name);
}
