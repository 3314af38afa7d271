// Installs and builds only what is missing or stale, so that `npm start` and `npm test` work on a fresh clone.
import { statSync } from "node:fs";
import { join } from "node:path";
import { pathsIn, root, run } from "./project.js";

const modified = (path) => statSync(path, { throwIfNoEntry: false })?.mtimeMs ?? 0;

function isStale(product, sources) {
  const made = modified(join(root, product));
  return sources.some((source) => modified(source) > made);
}

if (isStale("node_modules/.package-lock.json", [join(root, "package-lock.json")])) {
  // npm is a batch file on Windows, which only a shell can start.
  run("npm install --no-save --include=dev --ignore-scripts", [], { shell: true });
}
if (isStale("dist/.built", ["annotations", "compiler", "targets", "scripts"].flatMap(pathsIn))) {
  run(process.execPath, ["scripts/build.js"]);
}
