/** Reads C# source: project files say what is compiled, outlines find the types, and the grammar parses the models. */
import { lowerDeclarations } from "../dotnet/index.js";
import type { Reader } from "../reader.js";
import { declarationsOf } from "./declarations.js";
import { reportFaults } from "./faults.js";

export const readCSharp: Reader = async (request) => {
  const declarations = await declarationsOf(request);
  const program = lowerDeclarations(declarations, request);
  reportFaults(program, declarations, request);
  return program;
};
