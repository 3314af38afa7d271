// Prints one script for the compiled entry that it is given. It needs this folder's version of Node.
import { existsSync, readFileSync, renameSync, writeFileSync } from "node:fs";
import { build } from "esbuild";

/** Angular's packages come half compiled, and its linker finishes them. That is slow, so the result is kept. */
async function linked(path) {
  const source = readFileSync(path, "utf8");
  if (!source.includes("ɵɵngDeclare")) return source;
  const kept = `${path}.linked`;
  if (!existsSync(kept)) {
    const { transformAsync } = await import("@babel/core");
    const { default: linker } = await import("@angular/compiler-cli/linker/babel");
    const { code } = await transformAsync(source, {
      filename: path,
      plugins: [linker],
      configFile: false,
      compact: true,
    });
    // Another test may be reading it.
    writeFileSync(`${kept}.${process.pid}`, code);
    renameSync(`${kept}.${process.pid}`, kept);
  }
  return readFileSync(kept, "utf8");
}

const link = ({ onLoad }) =>
  onLoad({ filter: /fesm2022.*\.mjs$/ }, async ({ path }) => ({ contents: await linked(path) }));
const { outputFiles } = await build({
  entryPoints: [process.argv[2]],
  bundle: true,
  write: false,
  format: "iife",
  // Beside each source lies what the compiler made of it.
  resolveExtensions: [".js", ".mjs"],
  define: { ngJitMode: "false" },
  plugins: [{ name: "link", setup: link }],
});
process.stdout.write(outputFiles[0].text);
