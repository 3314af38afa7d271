// Puts the pages into the server's wwwroot, once ngc has compiled the Angular ones into dist.
import { cpSync } from "node:fs";
import { build } from "esbuild";

cpSync("client/generated/js", "dist/generated/js", { recursive: true });

const pages = ["order-form", "order-view", "angularjs", "angular", "signals", "index"];
await build({
  entryPoints: [
    ...pages.map((page) => `client/forms/${page}.html`),
    ...["client/forms/form.css", "client/forms/*.js", "dist/forms/angular.js", "dist/forms/signals.js"],
  ],
  entryNames: "[name]",
  loader: { ".html": "copy" },
  bundle: true,
  format: "esm",
  outdir: "server/wwwroot",
});
