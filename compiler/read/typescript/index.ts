import type { Reader } from "../reader.js";

export const readTypeScript: Reader = async (request) => {
  const { files, sources } = request;
  const mayHoldModel = (file: string): boolean => file.endsWith(".json") || /\bclass\b/.test(sources.read(file) ?? "");
  if (!files.some(mayHoldModel)) return { models: [], enums: [], helpers: [] };
  // The TypeScript compiler takes longer to load than most projects take to read.
  const { readProject } = await import("./read.js");
  return readProject(request);
};
