import { existsSync, readdirSync, readFileSync } from "node:fs";
import { basename, join, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { CaseError } from "../parity/case-error.js";
import { readConfig, recordingName } from "../parity/cases.js";
import { filesIn, hashOf } from "../parity/files.js";

const applicationsFolder = fileURLToPath(new URL("dotnet", import.meta.url));
const configName = "application.json";

/** The keys of application.json that bear on the server's answers, so that a change to one makes a recording stale. */
const serverKeys = ["endpoints", "antiforgeryPage", "routeValues", "headers", "values", "bodies"];
const clientKeys = ["notRun", "serverOnly", "leftToServer", "diagnostics"];

export function applicationNames() {
  return readdirSync(applicationsFolder).sort();
}

/** Takes an application's name, or the absolute path of its folder. */
export function loadApplication(nameOrPath) {
  const folder = resolve(applicationsFolder, nameOrPath);
  if (!existsSync(folder)) throw new CaseError(`There is no application ${nameOrPath}.`);
  const name = basename(folder);
  const config = readConfig(join(folder, configName), [...serverKeys, ...clientKeys]);
  const sources = filesIn(folder).filter((file) => file !== configName && file !== recordingName);
  const code = sources.filter((file) => file.endsWith(".cs"));
  return {
    name,
    folder,
    config,
    sources,
    entry: entryOf(sources),
    text: code.map((file) => readFileSync(join(folder, file), "utf8")).join("\n\n"),
    hash: hashOf(folder, sources),
    recording: join(folder, recordingName),
    recordingHash: hashOf(folder, sources, JSON.stringify(serverKeys.map((key) => config[key]))),
    recordCommand: `node test/applications/cli.js --record ${name}`,
  };
}

/** What both `dotnet build` and rulecast are given: the solution, the project, or the file of a file-based app. */
function entryOf(sources) {
  const top = sources.filter((file) => !file.includes("/"));
  return [".slnx", ".sln", ".csproj", ".cs"].flatMap((ending) => top.filter((file) => file.endsWith(ending)))[0];
}
