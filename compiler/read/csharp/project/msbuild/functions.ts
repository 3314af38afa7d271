/** The static property functions that projects use to find files and to choose their settings. */
import { existsSync } from "node:fs";
import { basename, extname, isAbsolute, relative, resolve, sep } from "node:path";
import { compareVersions, identityOf, isCompatible, platformOf } from "../frameworks.js";
import { fileAbove, resolveWritten, slashed } from "../paths.js";
import type { Result } from "./methods.js";

/** What relative paths start from. */
export interface Folders {
  readonly project: string;
  /** That of the file in which the function stands. */
  readonly file: string;
}

type StaticFunction = (values: readonly string[], folders: Folders) => Result;

const platform = new Map([
  ["win32", "windows"],
  ["darwin", "osx"],
]).get(process.platform);

function withSlash(path: string): string {
  return path === "" || /[\\/]$/.test(path) ? path : path + sep;
}

function combine(parts: readonly string[]): string {
  return parts
    .map(slashed)
    .reduce((path, part) => (isAbsolute(part) ? part : (part === "" ? path : withSlash(path)) + part), "");
}

function fullPath(parts: readonly string[], { project }: Folders): string {
  const path = combine(parts);
  return /[\\/]$/.test(path) ? withSlash(resolve(project, path)) : resolve(project, path);
}

function folderName(written: string): string {
  const path = slashed(written);
  return path.slice(0, Math.max(0, path.lastIndexOf("/")));
}

function fileName(written: string): string {
  return /[\\/]$/.test(written) ? "" : basename(slashed(written));
}

export function versionOf(text: string): number[] | undefined {
  return /^v?(\d+(?:\.\d+){0,3})(?:[-+].*)?$/i.exec(text.trim())?.[1]?.split(".").map(Number);
}

function versionTest(test: (order: number) => boolean): StaticFunction {
  return ([left = "", right = ""]) => {
    const first = versionOf(left);
    const second = versionOf(right);
    return first && second && test(compareVersions(first, second));
  };
}

function arithmetic(operate: (left: number, right: number) => number): StaticFunction {
  return ([left = "", right = ""]) => {
    const result = operate(Number.parseFloat(left), Number.parseFloat(right));
    return Number.isNaN(result) ? undefined : result;
  };
}

/** Only a pattern that means the same to JavaScript as to .NET. */
function regexOf(pattern = "", options?: string): RegExp | undefined {
  if (options !== undefined && !/^[\w.]*IgnoreCase$/.test(options)) return undefined;
  try {
    return /\\[AGZzpP]|-\[/.test(pattern) ? undefined : new RegExp(pattern, options ? "gi" : "g");
  } catch {
    return undefined;
  }
}

const isPlatform: StaticFunction = ([name = ""]) => name.toLowerCase() === (platform ?? process.platform);
const exists: StaticFunction = ([path = ""], { project }) => path !== "" && existsSync(resolveWritten(project, path));

const byType: Readonly<Record<string, Readonly<Record<string, StaticFunction>>>> = {
  MSBuild: {
    Add: arithmetic((left, right) => left + right),
    Subtract: arithmetic((left, right) => left - right),
    Multiply: arithmetic((left, right) => left * right),
    EnsureTrailingSlash: ([path = ""]) => withSlash(path),
    Escape: ([text]) => text,
    Unescape: ([text]) => text,
    GetDirectoryNameOfFileAbove: ([folder = "", name = ""], { project }) => {
      const file = fileAbove(resolveWritten(project, folder), slashed(name));
      return file === undefined ? "" : resolve(file, ...slashed(name).split("/").fill(".."));
    },
    GetPathOfFileAbove: ([name = "", folder], { project, file }) =>
      fileAbove(resolveWritten(project, folder ?? file), name) ?? "",
    GetTargetFrameworkIdentifier: ([moniker = ""]) => identityOf(moniker)?.identifier,
    GetTargetFrameworkVersion: ([moniker = "", parts = "2"]) =>
      parts === "2" ? identityOf(moniker)?.version : undefined,
    GetTargetPlatformIdentifier: ([moniker = ""]) => platformOf(moniker),
    IsOSPlatform: isPlatform,
    IsOSUnixLike: () => platform !== "windows",
    IsTargetFrameworkCompatible: ([moniker = "", other = ""]) => isCompatible(moniker, other),
    MakeRelative: ([from = "", to = ""], { project }) => {
      const path = relative(resolve(project, slashed(from)), resolve(project, slashed(from), slashed(to)));
      return /[\\/]$/.test(to) ? withSlash(path) : path;
    },
    NormalizeDirectory: (parts, folders) => withSlash(fullPath(parts, folders)),
    NormalizePath: fullPath,
    ValueOrDefault: ([value, fallback]) => value || fallback,
    VersionEquals: versionTest((order) => order === 0),
    VersionNotEquals: versionTest((order) => order !== 0),
    VersionGreaterThan: versionTest((order) => order > 0),
    VersionGreaterThanOrEquals: versionTest((order) => order >= 0),
    VersionLessThan: versionTest((order) => order < 0),
    VersionLessThanOrEquals: versionTest((order) => order <= 0),
  },
  "System.IO.Directory": {
    Exists: exists,
    GetParent: ([path = ""], { project }) => resolve(project, folderName(path)),
  },
  "System.IO.File": { Exists: exists },
  "System.IO.Path": {
    Combine: combine,
    DirectorySeparatorChar: () => sep,
    GetDirectoryName: ([path = ""]) => folderName(path),
    GetExtension: ([path = ""]) => extname(fileName(path)),
    GetFileName: ([path = ""]) => fileName(path),
    GetFileNameWithoutExtension: ([path = ""]) => basename(fileName(path), extname(fileName(path))),
    GetFullPath: ([path = "", base = ""], folders) => fullPath([base, path], folders),
    IsPathRooted: ([path = ""]) => isAbsolute(slashed(path)),
  },
  "System.Runtime.InteropServices.OSPlatform": { Linux: () => "LINUX", OSX: () => "OSX", Windows: () => "WINDOWS" },
  "System.Runtime.InteropServices.RuntimeInformation": { IsOSPlatform: isPlatform },
  "System.String": {
    Concat: (values) => values.join(""),
    Copy: ([text = ""]) => text,
    Empty: () => "",
    IsNullOrEmpty: ([text = ""]) => text === "",
    IsNullOrWhiteSpace: ([text = ""]) => text.trim() === "",
    new: ([text = "", count]) => (count === undefined ? text : undefined),
  },
  "System.Text.RegularExpressions.Regex": {
    IsMatch: ([text = "", pattern, options]) => regexOf(pattern, options)?.test(text),
    Match: ([text = "", pattern, options]) => {
      const regex = regexOf(pattern, options);
      return regex && (regex.exec(text)?.[0] ?? "");
    },
    Replace: ([text = "", pattern, replacement = "", options]) => {
      const regex = regexOf(pattern, options);
      return regex && !/\$[{0+_]/.test(replacement) ? text.replace(regex, replacement) : undefined;
    },
  },
};

const functions: ReadonlyMap<string, StaticFunction> = new Map(
  Object.entries(byType).flatMap(([type, members]) =>
    Object.entries(members).map(([name, call]) => [`${type}::${name}`.toLowerCase(), call] as const),
  ),
);

export function callStatic(type: string, name: string, values: readonly string[], folders: Folders): Result {
  return functions.get(`${type}::${name}`.toLowerCase())?.(values, folders);
}
