import type { Output, Summary } from "../index.js";
import type { Program } from "../model/index.js";
import { isInstalled } from "../pipeline/paths.js";
import { stringsOf } from "../pipeline/secrets/written-values.js";
import { shortPath } from "./print-diagnostics.js";
import { type Channel, counted, grouped, type Terminal } from "./terminal.js";

export function summaryLine({ models, rules, client, serverOnly, asked }: Summary, channel: Channel): string {
  const onClient = channel.paint("green", `${grouped(client)} on the client`);
  const onServer = `${grouped(serverOnly)} only on the server`;
  const left = serverOnly > 0 ? channel.paint("cyan", onServer) : onServer;
  const parts = asked
    ? [onClient, channel.paint("green", `${grouped(asked)} asked of the server`), left]
    : [onClient, left];
  return `${counted(models, "model")}, ${counted(rules, "rule")}: ${parts.join(", ")}.`;
}

/** Numbers are left out, since they are nearly always limits. */
export function constantsLines({ constants = [] }: Program): string[] {
  const count = constants.filter(({ value }) => stringsOf(value).length > 0).length;
  return count === 0
    ? []
    : [`The output holds the strings of ${counted(count, "constant")}, which rulecast inspect lists.`];
}

export function outputLines(
  output: Output,
  { lockedVersions }: Program,
  isCheck: boolean,
  { cwd }: Terminal,
): string[] {
  const { written, unchanged, removed } = output;
  const folder = shortPath(output.folder, cwd);
  const changes = written.length + removed.length;
  if (isCheck && changes > 0) return [`${folder} is stale in ${counted(changes, "file")}.`];

  const rest = [
    ...(unchanged.length > 0 ? [`${grouped(unchanged.length)} unchanged`] : []),
    ...(removed.length > 0 ? [`${grouped(removed.length)} removed`] : []),
  ];
  const missing = output.packages
    .filter((name) => !isInstalled(name, output.folder))
    .map((name) => (lockedVersions?.[name] ? `${name}@${lockedVersions[name]}` : name));
  // Without this flag, npm saves a range, which lets a later install move on.
  const exact = missing.some((name) => name.includes("@", 1)) ? " --save-exact" : "";
  return [
    changes === 0
      ? `${folder} is up to date (${counted(unchanged.length, "file")}).`
      : `Wrote ${counted(written.length, "file")} to ${folder}${rest.length > 0 ? ` (${rest.join(", ")})` : ""}.`,
    ...(missing.length > 0
      ? [`The output imports packages that are not installed there: npm install ${missing.join(" ")}${exact}`]
      : []),
  ];
}

export function scaffoldLines(written: readonly string[], { cwd }: Terminal): string[] {
  if (written.length === 0) return [];
  return [
    `Scaffolded ${counted(written.length, "file")}, yours to edit:`,
    ...written.map((file) => `  ${shortPath(file, cwd)}`),
  ];
}
