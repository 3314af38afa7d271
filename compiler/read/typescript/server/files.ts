/** The server's routes and start-up code seldom lie among the inputs. */
import { dirname, resolve } from "node:path";
import { globSync } from "tinyglobby";
import type { SourceFiles } from "../../source-files.js";
import { nearestFile } from "../project/disk.js";

const ignored = [
  "**/{node_modules,dist,build,coverage,test,tests,__tests__,e2e}/**",
  "**/*{.,-}{spec,test}.ts",
  "**/*.d.ts",
];

/** The inputs, and the other sources of the packages that they lie in. */
export function serverFiles(inputs: readonly string[], sources: SourceFiles): string[] {
  const folders = new Set(inputs.map((file) => dirname(file)));
  const roots = new Set(Array.from(folders).flatMap((folder) => packageAround(folder, sources) ?? []));
  const found = [...roots].flatMap((cwd) => globSync("**/*.{ts,mts,cts}", { cwd, ignore: ignored, absolute: true }));
  // A test starts an application of its own, with other pipes than the real one.
  const own = inputs.filter((file) => !/[.-](spec|test)\.[cm]?ts$/.test(file));
  return [...new Set([...own, ...found.map((file) => resolve(file)).sort()])];
}

export function packageAround(folder: string, sources: SourceFiles): string | undefined {
  const file = nearestFile(folder, ["package.json"], sources) ?? nearestFile(folder, ["tsconfig.json"], sources);
  return file && dirname(file);
}
