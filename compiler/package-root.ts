import { createRequire } from "node:module";
import { dirname } from "node:path";

const require = createRequire(import.meta.url);

/** Found through the package's own name, since this file runs from `dist/` when installed and from source in tests. */
export const packageRoot: string = dirname(require.resolve("rulecast/package.json"));

export function packageVersion(): string {
  return (require("rulecast/package.json") as { version: string }).version;
}
