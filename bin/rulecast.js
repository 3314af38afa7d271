#!/usr/bin/env node
import module from "node:module";
import { setFlagsFromString } from "node:v8";

// A run lasts seconds, in which V8's costliest optimisations do not pay: those of the C# grammar's one huge function,
// and deep inlining. A later V8 may not know these flags, and would say so on standard error.
if (Number.parseInt(process.versions.node, 10) <= 24) {
  setFlagsFromString("--wasm-tiering-budget=200000000 --max-inlined-bytecode-size-cumulative=100");
}
// Node 22 and later can keep what they compiled of TypeScript's parser for the next run.
module.enableCompileCache?.();
const { main } = await import("../dist/lib/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
