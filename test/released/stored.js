// Each folder `<release>/<sample>/` holds a config with its sources, and what that release made of them.
import { cpSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { gunzipSync } from "node:zlib";
import { globSync } from "tinyglobby";
import { root } from "../../scripts/project.js";

export const home = join(root, "test/released");
export const inspectionName = "inspection.recording.json";
export const exportsName = "exports.recording.json";
/** The texts of the files below `out`, by their paths, as JSON. Of the runtime's, only the header is kept. */
export const outputName = "output.json.gz";

export function samplesOf(release = "*") {
  return globSync(`${release}/*`, { cwd: home, onlyDirectories: true, expandDirectories: false })
    .map((path) => path.replace(/\/$/, ""))
    .sort();
}

export function copyOf(sample, folder) {
  cpSync(join(home, sample), folder, { recursive: true });
  return folder;
}

export function storedOutput(sample) {
  return JSON.parse(gunzipSync(readFileSync(join(home, sample, outputName))).toString());
}

export function outputIn(folder) {
  const paths = globSync("out/**", { cwd: folder, dot: true }).sort();
  return Object.fromEntries(paths.map((path) => [path, readFileSync(join(folder, path), "utf8")]));
}
