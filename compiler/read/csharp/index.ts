/** Reads C# source: project files say what is compiled, outlines find the types, and the grammar parses the models. */

import type { Program } from "../../model/index.js";
import { lowerDeclarations } from "../dotnet/index.js";
import { inEachLanguage } from "../in-each-language.js";
import type { Reader, ReadRequest } from "../reader.js";
import { SourceDeclarations } from "./declarations.js";
import { reportFaults } from "./faults.js";
import { readValidators } from "./fluent/index.js";
import { keptDeclarationsIn } from "./kept.js";
import { Translator } from "./translate/index.js";
import { customCode } from "./translate/rules/index.js";

export const readCSharp: Reader = async (request) => {
  const declarations = new SourceDeclarations(request);
  const program = inEachLanguage({ ...request, memory: declarations.memory }, (inOne) => lower(declarations, inOne));
  reportFaults(program, declarations, request);
  const { codebase } = declarations;
  const inSource = keptDeclarationsIn(codebase, codebase.kept);
  const compiled = codebase.compiledTypes.constants.keptDeclarations;
  const kept = { names: [...inSource.names, ...compiled.names], strings: [...inSource.strings, ...compiled.strings] };
  return { ...program, kept };
};

function lower(declarations: SourceDeclarations, request: ReadRequest): Program {
  const translator = new Translator(declarations.codebase);
  const validators = readValidators(declarations.codebase, declarations, translator, request);
  const program = lowerDeclarations(declarations, request, validators, customCode(translator, request.memory));
  const constants = [...(program.constants ?? []), ...translator.session.constants];
  return validators.withLeftovers({ ...program, helpers: translator.helpers, constants });
}
