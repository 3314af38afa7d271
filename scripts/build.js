// Builds dist/: the compiler, the runtimes that go into users' output, and the C# grammar.
import { cpSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { pathsIn, root, run } from "./project.js";

/** These runtimes reach the user as TypeScript, to be compiled with the application. */
const sourceRuntimes = /[\\/]targets[\\/]angular[^\\/]*[\\/]runtime$/;
const compiledRuntimeFile = /[\\/]runtime[\\/].*\.(js|d\.ts)$/;

/** tsc indents by four and drops blank lines; people read the runtime beside the generated code. */
function tidy(code) {
  return code
    .replace(/^(?: {4})+/gm, (indent) => indent.slice(indent.length / 2))
    .replace(/(?<=[;}])\n(?=\/\*\*|(?:export )?(?:async )?(?:function|class|const|interface|type)\b)/g, "\n\n");
}

const dist = join(root, "dist");
rmSync(dist, { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.json"]);

for (const file of pathsIn("dist/targets").filter((path) => compiledRuntimeFile.test(path.slice(dist.length)))) {
  writeFileSync(file, tidy(readFileSync(file, "utf8")));
}
for (const folder of pathsIn("targets").filter((path) => sourceRuntimes.test(path))) {
  const copy = join(dist, folder.slice(root.length));
  rmSync(copy, { recursive: true });
  cpSync(folder, copy, { recursive: true });
}

// The grammar's package is 87 MB, of which only this file is needed.
const grammar = join(root, "node_modules/tree-sitter-c-sharp");
cpSync(join(grammar, "tree-sitter-c_sharp.wasm"), join(dist, "grammars/c-sharp.wasm"));
cpSync(join(grammar, "LICENSE"), join(dist, "grammars/c-sharp.LICENSE"));

const { configJsonSchema } = await import("../dist/compiler/config/config-shape.js");
writeFileSync(join(dist, "config.schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);

writeFileSync(join(dist, ".built"), "");
