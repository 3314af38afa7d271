// npm run bench [-- compile scale watch validate size keystroke]
import { existsSync } from "node:fs";
import { cpus } from "node:os";
import { join } from "node:path";
import { run } from "../scripts/project.js";

const modules = {
  compile: "compile",
  scale: "compile",
  watch: "watch",
  validate: "validate",
  size: "size",
  keystroke: "keystroke",
};
const chosen = process.argv.length > 2 ? process.argv.slice(2) : Object.keys(modules);

if (!existsSync(join(import.meta.dirname, "node_modules"))) {
  run("npm ci --ignore-scripts", [], { shell: true, cwd: import.meta.dirname });
}

const figure = (value, unit) => `${value.toLocaleString("en-US", { maximumSignificantDigits: 3 })} ${unit}`;

console.log(`Node ${process.version}, ${cpus().length} cores of ${cpus()[0]?.model}\n`);
console.log("| What | Ours | Theirs | Ratio | Bar | Met |\n| --- | --- | --- | --- | --- | --- |");
for (const name of chosen) {
  const benchmark = (await import(`./${modules[name]}.js`))[name];
  for (const { what, ours, theirs, unit, bar } of await benchmark()) {
    const ratio = ours / theirs;
    console.log(
      `| ${what} | ${figure(ours, unit)} | ${figure(theirs, unit)} | ${ratio.toFixed(2)} | ${bar} | ${ratio <= bar ? "yes" : "no"} |`,
    );
  }
}
