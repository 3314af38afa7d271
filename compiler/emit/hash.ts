import { createRequire } from "node:module";

const require = createRequire(import.meta.url);

export function shortHash(text: string): string {
  // Only scripts need hashes, so no other run waits for this module to load.
  const { createHash }: typeof import("node:crypto") = require("node:crypto");
  return createHash("sha256").update(text).digest("hex").slice(0, 12);
}
