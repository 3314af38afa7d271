/** Reads compiled .NET assemblies, whatever their language. It runs none of their code. */
import { lowerDeclarations } from "../dotnet/index.js";
import type { Reader } from "../reader.js";
import { declarationsOf } from "./declarations.js";

export const readAssembly: Reader = async (request) => lowerDeclarations(declarationsOf(request), request);
