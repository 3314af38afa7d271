/** The versions that a lock file of npm, pnpm or Yarn holds. */
import { join, relative, sep } from "node:path";
import type { SourceFiles } from "../../source-files.js";
import { jsonIn, textOfFile } from "./disk.js";

export interface LockFile {
  /** The versions of a package, first the one that the code in `folder` gets. */
  versionsOf(name: string, folder: string): string[];
  /** The version of `name` that one version of another package gets. */
  dependencyOf(user: string, version: string, name: string, folder: string): string | undefined;
}

export function lockFilesIn(root: string, sources: SourceFiles): LockFile[] {
  const npm = ["npm-shrinkwrap.json", "package-lock.json"].map((name) => join(root, name));
  const pnpm = textOfFile(join(root, "pnpm-lock.yaml"), sources);
  const yarn = textOfFile(join(root, "yarn.lock"), sources);
  return [
    ...npm.filter((file) => textOfFile(file, sources)).map((file) => npmLock(root, jsonIn(file, sources))),
    ...(pnpm ? [pnpmLock(pnpm)] : []),
    ...(yarn ? [yarnLock(yarn)] : []),
  ];
}

interface NpmEntry {
  readonly version?: unknown;
  /** By path, since the second format. */
  readonly packages?: Readonly<Record<string, NpmEntry | null>>;
  /** By name, in the first format. */
  readonly dependencies?: Readonly<Record<string, NpmEntry | null>>;
}

function npmLock(root: string, lock: NpmEntry): LockFile {
  const versionAt = (folder: string, names: readonly string[]): unknown => {
    const path = [folder, ...names.map((name) => `node_modules/${name}`)].filter(Boolean).join("/");
    if (lock.packages) return lock.packages[path]?.version;
    return names.reduce<NpmEntry | null | undefined>((entry, name) => entry?.dependencies?.[name], lock)?.version;
  };
  const visibleFrom = (folder: string, ...chains: string[][]): string[] => {
    const parts = relative(root, folder).split(sep);
    const folders = [...parts.map((_, index) => parts.slice(0, parts.length - index).join("/")), ""];
    const versions = folders.flatMap((each) => chains.map((names) => versionAt(each, names)));
    return versions.filter((version) => typeof version === "string");
  };
  return {
    versionsOf: (name, folder) => visibleFrom(folder, [name]),
    dependencyOf: (user, _, name, folder) => visibleFrom(folder, [user, name], [name])[0],
  };
}

const versionPattern = String.raw`(\d+\.\d+\.\d+)`;

function literally(text: string): string {
  return text.replace(/[\\^$.*+?()[\]{}|]/g, "\\$&");
}

function firstGroups(text: string, pattern: string): string[] {
  return Array.from(text.matchAll(new RegExp(pattern, "gm")), ([, group = ""]) => group);
}

/** An entry's key is `/name/1.2.3`, `/name@1.2.3` or `name@1.2.3`, and its content is indented below it. */
function pnpmLock(text: string): LockFile {
  const keyOf = (name: string): string => `^  ['"]?/?${literally(name)}[@/]`;
  return {
    versionsOf: (name) => firstGroups(text, keyOf(name) + versionPattern),
    dependencyOf(user, version, name) {
      const entries = firstGroups(text, String.raw`${keyOf(user)}${literally(version)}\b.*((?:\r?\n {4}.*)*)`);
      return firstGroups(entries.join(""), `^ +${literally(name)}: ${versionPattern}`)[0];
    },
  };
}

interface YarnEntry {
  readonly ranges: readonly string[];
  readonly version: string;
  readonly text: string;
}

/** An entry begins with the ranges that it answers: `"name@^1.0.0", "name@npm:^1.2.0":`. */
function yarnLock(lock: string): LockFile {
  const entriesOf = (name: string): YarnEntry[] =>
    firstGroups(lock, String.raw`^("?${literally(name)}@.*(?:\r?\n .*)*)`).map((text) => ({
      ranges: firstGroups(text.slice(0, text.indexOf("\n")), `${literally(name)}@(?:npm:)?([^",:]+)`),
      version: firstGroups(text, `^  version:? "?${versionPattern}`)[0] ?? "",
      text,
    }));
  return {
    versionsOf: (name) => entriesOf(name).map(({ version }) => version),
    dependencyOf(user, version, name) {
      const text = entriesOf(user).find((entry) => entry.version === version)?.text ?? "";
      const [range = ""] = firstGroups(text, String.raw`^ {4}${literally(name)}:? "?(?:npm:)?([^"\r\n]+)`);
      return entriesOf(name).find(({ ranges }) => ranges.includes(range))?.version;
    },
  };
}
