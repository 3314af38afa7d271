#!/usr/bin/env node
import module from "node:module";

// Node 22 and later can keep what they compiled of TypeScript's parser for the next run.
module.enableCompileCache?.();
const { main } = await import("../dist/lib/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
