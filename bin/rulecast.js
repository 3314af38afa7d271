#!/usr/bin/env node
import module from "node:module";
import { setFlagsFromString } from "node:v8";

// Node 22 and later can keep what they compiled of TypeScript's parser for the next run.
module.enableCompileCache?.();
// The C# grammar has one huge function. Optimising it takes longer than most runs do, so that waits for a long run.
setFlagsFromString("--wasm-tiering-budget=200000000");
const { main } = await import("../dist/lib/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
