/** How the Nest CLI compiles a folder, where that differs from what the nearest tsconfig says. */
import { dirname, join, resolve } from "node:path";
import { wholeFile } from "../../../diagnostics/index.js";
import { foldersFrom } from "../../../disk/folders.js";
import type { ReadRequest } from "../../reader.js";
import { isFile, jsonIn, nearestFile, textOfFile } from "./disk.js";
import { manifestIn } from "./manifest.js";

type Request = Pick<ReadRequest, "sources" | "diagnostics">;

export interface Builder {
  /** The project file that the CLI is told to use. */
  readonly tsconfig?: string | undefined;
  /** Set where SWC compiles, which takes nothing from the tsconfig but its paths. */
  readonly swc?: { readonly definesFields: boolean } | undefined;
}

interface CliOptions {
  readonly tsConfigPath?: unknown;
  readonly webpackConfigPath?: unknown;
  readonly builder?: {
    readonly type?: unknown;
    readonly options?: { readonly swcrcPath?: unknown; readonly configPath?: unknown };
  };
}

interface CliProject {
  readonly root?: unknown;
  readonly compilerOptions?: CliOptions;
  readonly projects?: Readonly<Record<string, CliProject | null>>;
}

interface Swcrc {
  readonly jsc?: { readonly target?: unknown; readonly transform?: { readonly useDefineForClassFields?: unknown } };
}

const cliFiles = ["nest-cli.json", ".nest-cli.json", ".nestcli.json", "nest.json"];

/** The files that mark a folder whose builder may differ from that of its parent. */
export const builderFiles = [...cliFiles, "package.json"];

export function builderOf(folder: string, request: Request): Builder {
  const { sources, diagnostics } = request;
  const found = nearestFile(folder, builderFiles, sources);
  if (!found) return {};
  const root = dirname(found);
  const cli: CliProject = found.endsWith("package.json") ? {} : jsonIn(found, sources);
  const pathOf = (path: unknown): string | undefined => (typeof path === "string" ? resolve(root, path) : undefined);
  const around = foldersFrom(folder);
  const project = Object.values(cli.projects ?? {}).find((each) => around.includes(pathOf(each?.root) ?? ""));
  const options: CliOptions = { ...cli.compilerOptions, ...project?.compilerOptions };
  // At the top of a monorepo, the path is that of the default application alone.
  const named = pathOf((cli.projects ? project?.compilerOptions : options)?.tsConfigPath);
  const tsconfig = named && isFile(named, sources) && around.includes(dirname(named)) ? named : undefined;

  const words = String(manifestIn(root, sources).scripts?.["build"] ?? "").split(/[\s=]+/);
  const flag = words.findIndex((word) => word === "-b" || word === "--builder");
  const builder = words.includes("nest") && flag >= 0 ? words[flag + 1] : (options.builder?.type ?? options.builder);
  const swcrc: Swcrc = jsonIn(pathOf(options.builder?.options?.swcrcPath) ?? join(root, ".swcrc"), sources);
  const setting = swcrc.jsc?.transform?.useDefineForClassFields;
  if (builder === "swc") return { tsconfig, swc: { definesFields: setting === true } };
  if (words.includes("swc")) {
    const isModern = /^es(202[2-9]|next)$/i.test(String(swcrc.jsc?.target));
    return { tsconfig, swc: { definesFields: Boolean(setting ?? isModern) } };
  }

  const webpack = pathOf(options.builder?.options?.configPath ?? options.webpackConfigPath ?? "webpack.config.js");
  if (!webpack || !textOfFile(webpack, sources).includes("swc-loader")) return { tsconfig };
  if (typeof setting !== "boolean") diagnostics.report("builder-not-understood", wholeFile(webpack));
  return { tsconfig, swc: { definesFields: setting === true } };
}
