/** `rulecast/plugin`: generates before each build of Vite, webpack, Rollup or esbuild. */
import { join } from "node:path";
import { createUnplugin, type UnpluginInstance, type UnpluginOptions } from "unplugin";
import { plainDiagnostic } from "./cli/print-diagnostics.js";
import type { Config } from "./config/config.js";
import { type LoadedConfig, loadConfig } from "./config/load.js";
import { type Diagnostic, isError } from "./diagnostics/index.js";
import { generateIn } from "./pipeline/generate.js";
import { Session } from "./pipeline/session.js";
import { type WatchOptions, watch } from "./pipeline/watch.js";

/** Any key of the config, which goes over the config file's. */
export interface PluginOptions extends Config {
  /** The config file. The default is the nearest to `cwd`. */
  readonly config?: string;
  readonly cwd?: string;
}

interface Run {
  readonly errors: string[];
  readonly warnings: string[];
  readonly dependencies: string[];
}

function plugin({ config: file, cwd = process.cwd(), ...overrides }: PluginOptions = {}): UnpluginOptions {
  const load = async (): Promise<LoadedConfig> => {
    const loaded = await loadConfig({ file, cwd });
    return { ...loaded, options: loaded.options && { ...loaded.options, ...overrides } };
  };
  // A bundler that watches builds again after every edit, and may run several builds at once.
  const idle: Session[] = [];
  const run = async (): Promise<Run> => {
    const loaded = await load();
    const session = idle.pop() ?? new Session();
    const result = loaded.options && (await generateIn(session, loaded.options));
    idle.push(session);
    const dependencies = [...(loaded.file ? [loaded.file] : []), ...(result?.dependencies ?? [])];
    return { ...messagesOf((result ?? loaded).diagnostics, cwd), dependencies };
  };

  const rollup: UnpluginOptions["rollup"] = {
    async buildStart() {
      tellRollup(this, await run());
    },
  };
  return {
    name: "rulecast",
    rollup,
    vite: forVite(run, load, cwd),
    webpack: forWebpack(run),
    esbuild: forEsbuild(run),
  };
}

function messagesOf(diagnostics: readonly Diagnostic[], cwd: string): Omit<Run, "dependencies"> {
  const texts = (some: readonly Diagnostic[]): string[] => some.map((each) => plainDiagnostic(each, cwd));
  return { errors: texts(diagnostics.filter(isError)), warnings: texts(diagnostics.filter((each) => !isError(each))) };
}

type RollupContext = Record<"addWatchFile" | "warn" | "error", (text: string) => void>;

function tellRollup(context: RollupContext, { errors, warnings, dependencies }: Run): void {
  for (const dependency of dependencies) context.addWatchFile(dependency);
  for (const warning of warnings) context.warn(warning);
  if (errors.length > 0) context.error(errors.join("\n"));
}

/** The dev server builds only once, so rulecast watches for itself. */
function forVite(run: () => Promise<Run>, load: () => Promise<LoadedConfig>, cwd: string): UnpluginOptions["vite"] {
  let stopWatching: AbortController | undefined;
  return {
    async buildStart() {
      if (!stopWatching) tellRollup(this, await run());
    },
    configureServer({ config: { logger }, watcher, ws }): Promise<void> {
      stopWatching = new AbortController();
      const { signal } = stopWatching;
      return new Promise((ready, failed) => {
        const onRun: WatchOptions["onRun"] = (diagnostics, result) => {
          // Vite's own watcher misses what changes while it is still starting.
          for (const { folder, written } of result?.outputs ?? []) {
            for (const path of written) watcher.emit("change", join(folder, path));
          }
          const { errors, warnings } = messagesOf(diagnostics, cwd);
          for (const warning of warnings) logger.warn(warning);
          for (const error of errors) logger.error(error);
          if (errors.length > 0)
            ws.send({ type: "error", err: { message: errors.join("\n"), stack: "", plugin: "rulecast" } });
          ready();
        };
        watch({ load, onRun, signal }).catch(failed);
      });
    },
    closeBundle() {
      stopWatching?.abort();
    },
  };
}

interface WebpackCompilation {
  readonly fileDependencies: { addAll(files: Iterable<string>): void };
  readonly warnings: Error[];
  readonly errors: Error[];
}

function forWebpack(run: () => Promise<Run>): UnpluginOptions["webpack"] {
  return ({ hooks, webpack: { WebpackError } }) => {
    let last: Run | undefined;
    const generateFirst = async (): Promise<void> => {
      last = await run();
    };
    hooks.beforeRun.tapPromise("rulecast", generateFirst);
    hooks.watchRun.tapPromise("rulecast", generateFirst);
    hooks.thisCompilation.tap("rulecast", (compilation: WebpackCompilation) => {
      compilation.fileDependencies.addAll(last?.dependencies ?? []);
      for (const warning of last?.warnings ?? []) compilation.warnings.push(new WebpackError(warning));
      for (const error of last?.errors ?? []) compilation.errors.push(new WebpackError(error));
    });
  };
}

function forEsbuild(run: () => Promise<Run>): UnpluginOptions["esbuild"] {
  return {
    setup(build) {
      let watchFiles: string[] = [];
      build.onStart(async () => {
        const { errors, warnings, dependencies } = await run();
        watchFiles = dependencies;
        return { errors: errors.map((text) => ({ text })), warnings: warnings.map((text) => ({ text })) };
      });
      // Only a resolver or a loader may name files to watch.
      build.onResolve({ filter: /./ }, ({ kind }) => (kind === "entry-point" ? { watchFiles } : undefined));
    },
  };
}

const rulecast: UnpluginInstance<PluginOptions | undefined, false> = createUnplugin(plugin);

export default rulecast;
