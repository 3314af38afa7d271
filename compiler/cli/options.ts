import { relative, resolve } from "node:path";
import { findConfig, findConfigOfInstallation, type LoadedConfig, loadConfig } from "../config/load.js";
import { Diagnostics } from "../diagnostics/index.js";
import type { ScaffoldStyle } from "../emit/scaffold.js";
import type { Format, GenerateOptions, TargetName } from "../index.js";

/** What the command line says, under the names of its flags. */
export interface Flags {
  readonly inputs: readonly string[];
  /** False under `--no-config`. */
  readonly config?: string | false;
  /** The folder of the rulecast package, as a project file imports it. */
  readonly installedAt?: string;
  readonly defaultConfiguration?: string;
  readonly model?: string[];
  readonly target?: TargetName[];
  readonly out?: string;
  readonly format?: Format;
  readonly check?: boolean;
  readonly strict?: boolean;
  readonly watch?: boolean;
  readonly scaffold?: string[];
  readonly scaffoldOut?: string;
  readonly scaffoldStyle?: ScaffoldStyle;
  readonly port?: number;
  readonly json?: boolean;
  readonly verbose?: boolean;
  readonly reporter?: "terminal" | "msbuild";
}

/** The config with the flags over it. A flag about the output asks for one output: the config's first, so changed. */
export async function optionsFor(flags: Flags, cwd: string): Promise<LoadedConfig> {
  const loaded = await configFor(flags, cwd);
  const config = loaded.options;
  if (!config) return loaded;

  const fromConfig = (path: string): string =>
    config.cwd === cwd ? path : relative(config.cwd ?? cwd, resolve(cwd, path)) || ".";
  const output = given({ out: flags.out && fromConfig(flags.out), targets: flags.target, format: flags.format });
  const options: GenerateOptions = {
    ...config,
    ...given({ models: flags.model, check: flags.check, strict: flags.strict }),
    ...(flags.defaultConfiguration && { dotnet: { configuration: flags.defaultConfiguration, ...config.dotnet } }),
    ...(flags.inputs.length > 0 && { inputs: flags.inputs.map(fromConfig) }),
    ...(Object.keys(output).length > 0 && { outputs: [{ ...config.outputs?.[0], ...output }] }),
  };
  return { ...loaded, options };
}

async function configFor({ config, installedAt, out }: Flags, cwd: string): Promise<LoadedConfig> {
  if (config === false) return { options: { cwd }, diagnostics: [] };
  if (config !== undefined || installedAt === undefined) return loadConfig({ file: config, cwd });
  const file = findConfig(cwd) ?? findConfigOfInstallation(resolve(cwd, installedAt));
  if (file !== undefined) return loadConfig({ file, cwd });

  // A build that writes into the server's folder succeeds, and leaves the client as it was.
  const diagnostics = new Diagnostics();
  if (out === undefined) diagnostics.report("config-not-found", undefined);
  return { options: { cwd, configWarnings: diagnostics.all }, diagnostics: diagnostics.all };
}

function given<T extends object>(values: T): Partial<T> {
  return Object.fromEntries(Object.entries(values).filter(([, value]) => value !== undefined)) as Partial<T>;
}
