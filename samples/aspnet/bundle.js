// Puts the pages into the server's wwwroot, once ngc has compiled the Angular ones into dist.
import { cpSync, readFileSync, rmSync } from "node:fs";
import { build } from "esbuild";
import { compileScript, parse } from "vue/compiler-sfc";

/** It leaves out a component's styles, which the page links. */
const vue = {
  name: "vue",
  setup(bundler) {
    bundler.onLoad({ filter: /\.vue$/ }, ({ path }) => {
      const { descriptor } = parse(readFileSync(path, "utf8"), { filename: path });
      return { contents: compileScript(descriptor, { id: path, inlineTemplate: true }).content, loader: "ts" };
    });
  },
};

cpSync("client/generated/js", "dist/generated/js", { recursive: true });
rmSync("server/wwwroot", { recursive: true, force: true });

await build({
  entryPoints: [
    "client/forms/order-form.html",
    "client/forms/order-view.html",
    "client/forms/form.css",
    "client/forms/*.js",
    "client/pages/*.html",
    "client/pages/*.css",
    "client/pages/*.js",
    "client/pages/*.jsx",
    "dist/pages/angular.js",
    "dist/pages/material.js",
    "dist/pages/signals.js",
  ],
  entryNames: "[name]",
  loader: { ".html": "copy" },
  conditions: ["module", "style"],
  jsx: "automatic",
  plugins: [vue],
  bundle: true,
  splitting: true,
  format: "esm",
  outdir: "server/wwwroot",
});
