// Builds dist/: the compiler, the runtimes that go into users' output, the C# grammar and the config's schema.
import { cpSync, mkdirSync, readFileSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { build, transformSync } from "esbuild";
import { root, run } from "./project.js";

const dist = join(root, "dist");
const packageFolder = (name) => join(root, "node_modules", name);

rmSync(dist, { recursive: true, force: true });
run(process.execPath, ["node_modules/typescript/bin/tsc", "-p", "tsconfig.json"]);
packGrammar();
packTypeScript();
// It reads the targets' descriptors, which have only now been compiled.
const { packRuntimes } = await import("./pack-runtimes.js");
packRuntimes(join(dist, "lib/runtimes"));
await bundleCompiler();
await copyAnnotationsAsCommonJs();
await writeConfigSchema();
writeFileSync(join(dist, ".built"), "");

/** The grammar's package is 87 MB. The one file that is needed is 7 MB. */
function packGrammar() {
  const grammar = packageFolder("tree-sitter-c-sharp");
  cpSync(join(grammar, "tree-sitter-c_sharp.wasm"), join(dist, "grammars/c-sharp.wasm"));
  cpSync(join(grammar, "LICENSE"), join(dist, "grammars/c-sharp.LICENSE"));
}

/**
 * Of ts-morph, only its copy of the TypeScript compiler is used. On its own and minified, that loads much
 * faster. Its licence notice stays at its top.
 */
function packTypeScript() {
  const source = readFileSync(join(packageFolder("@ts-morph/common"), "dist/typescript.js"), "utf8");
  mkdirSync(join(dist, "lib"));
  writeFileSync(join(dist, "lib/typescript.cjs"), transformSync(source, { minify: true, target: "node20" }).code);
}

/**
 * Node takes longer to find and link hundreds of modules than to run them. Handlebars and web-tree-sitter are
 * taken in, since their packages are mostly builds that we do not use. So is the little of fast-check that `verify` needs.
 */
async function bundleCompiler() {
  const { dependencies } = JSON.parse(readFileSync(join(root, "package.json"), "utf8"));
  await build({
    absWorkingDir: root,
    entryPoints: ["index", "plugin", "cli/main"].map((name) => `dist/compiler/${name}.js`),
    outdir: "dist/lib",
    bundle: true,
    splitting: true,
    format: "esm",
    platform: "node",
    external: Object.keys(dependencies),
    alias: { handlebars: "handlebars/dist/handlebars.js", "ts-morph": "./scripts/packed-typescript.js" },
    logLevel: "warning",
  });
  cpSync(join(packageFolder("web-tree-sitter"), "web-tree-sitter.wasm"), join(dist, "lib/web-tree-sitter.wasm"));
  for (const name of ["fast-check", "handlebars", "pure-rand", "typescript", "web-tree-sitter"]) {
    cpSync(join(packageFolder(name), "LICENSE"), join(dist, `lib/${name}.LICENSE`));
  }
}

/** A server's models import the annotations, and many servers are CommonJS. */
async function copyAnnotationsAsCommonJs() {
  const module = join(dist, "annotations/index");
  await build({ entryPoints: [`${module}.js`], outfile: `${module}.cjs`, format: "cjs", platform: "node" });
  cpSync(`${module}.d.ts`, `${module}.d.cts`);
}

async function writeConfigSchema() {
  const { configJsonSchema } = await import("../dist/compiler/config/config-shape.js");
  writeFileSync(join(dist, "config.schema.json"), `${JSON.stringify(configJsonSchema(), null, 2)}\n`);
}
