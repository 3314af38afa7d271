import { readAssembly } from "./assembly/index.js";
import { assembliesAmong } from "./csharp/project/built.js";
import type { Reader } from "./reader.js";

/** Reads assemblies: those that are given, and those that Visual Basic and F# projects have built. */
export const readBuiltProjects: Reader = async (request) => {
  const files = assembliesAmong(request.files, request);
  return files.length > 0 ? readAssembly({ ...request, files }) : { models: [], enums: [], helpers: [] };
};
