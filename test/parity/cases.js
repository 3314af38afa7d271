import { existsSync, readFileSync } from "node:fs";
import { basename, dirname, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { globSync } from "tinyglobby";
import { readsClock } from "../../dist/compiler/verify/bodies/values.js";
import { CaseError } from "./case-error.js";
import { filesIn, hashOf } from "./files.js";

const casesFolder = fileURLToPath(new URL("cases", import.meta.url));

/** The keys of case.json that bear on the server's answers, so that a change to one makes a recording stale. */
const serverKeys = ["profile", "culture", "options", "pipe", "models", "values", "bodies"];
const clientKeys = ["inputs", "settings", "serverOnly", "leftToServer", "translates"];

export const recordingName = "answers.recording.json";

/** Names such as `dotnet/basics`, of one server or of both. */
export function caseNames(server = "*") {
  return globSync(`${server}/*`, { cwd: casesFolder, onlyDirectories: true, expandDirectories: false })
    .map((name) => name.replace(/\/$/, ""))
    .sort();
}

/** Takes a case's name, or the absolute path of any folder whose parent is called `dotnet` or `nest`. */
export function loadCase(name) {
  const home = resolve(casesFolder, name);
  const server = basename(dirname(home));
  if (!existsSync(home) || !["dotnet", "nest"].includes(server)) throw new CaseError(`There is no case ${name}.`);
  const own = readConfig(join(home, "case.json"));
  const folder = own.translates ? resolve(home, "..", own.translates) : home;
  const config = { ...readConfig(join(folder, "case.json")), ...own };
  const sources = filesIn(folder).filter(
    (file) => file !== "case.json" && file !== recordingName && !file.endsWith(".dll"),
  );
  const code = sources.filter((file) => /\.(cs|vb|fs|ts)$/.test(file));
  const text = code.map((file) => readFileSync(join(folder, file), "utf8")).join("\n\n");
  return {
    name: `${server}/${basename(home)}`,
    server,
    folder,
    recording: join(home, recordingName),
    recordCommand: `npm run parity -- --record ${server}/${basename(home)}`,
    config,
    sources,
    inputs: config.inputs ?? (code.some((file) => /\.(cs|ts)$/.test(file)) ? ["."] : ["Case.dll"]),
    text,
    hash: hashOf(folder, sources),
    recordingHash: hashOf(folder, sources, JSON.stringify(serverKeys.map((key) => config[key]))),
    readsClock: readsClock(text),
  };
}

export function readConfig(path, keys = [...serverKeys, ...clientKeys]) {
  const config = existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {};
  const unknown = Object.keys(config).find((key) => !keys.includes(key));
  if (unknown) throw new CaseError(`${path} has the key "${unknown}", which is none of: ${keys.join(", ")}.`);
  return config;
}
