#!/usr/bin/env node
import module from "node:module";
import { setFlagsFromString } from "node:v8";

const [major, minor] = process.versions.node.split(".").map(Number);

// Before 20.1, Node lacks functions and options that the compiler uses, and fails in ways that do not say so.
if (major < 20 || (major === 20 && minor < 1)) {
  // MSBuild takes a line of this form for an error of its own.
  console.error(
    `rulecast: error rulecast-node-too-old: Node.js ${process.versions.node} is too old. Install 20.19 or later.`,
  );
  process.exit(1);
}

// A run lasts seconds, in which V8's costliest optimisations do not pay: those of the C# grammar's one huge function,
// and deep inlining. A later V8 may not know these flags, and would say so on standard error.
if (major <= 24) {
  setFlagsFromString("--wasm-tiering-budget=200000000 --max-inlined-bytecode-size-cumulative=100");
}
// Node 22 and later can keep what they compiled of TypeScript's parser for the next run.
module.enableCompileCache?.();
const { main } = await import("../dist/lib/cli/main.js");
process.exitCode = await main(process.argv.slice(2));
