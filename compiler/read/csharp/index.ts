/** Reads C# source: project files say what is compiled, outlines find the types, and the grammar parses the models. */
import { lowerDeclarations } from "../dotnet/index.js";
import type { Reader } from "../reader.js";
import { SourceDeclarations } from "./declarations.js";
import { reportFaults } from "./faults.js";

export const readCSharp: Reader = async (request) => {
  const declarations = new SourceDeclarations(request);
  const program = lowerDeclarations(declarations, request);
  reportFaults(program, declarations, request);
  return program;
};
