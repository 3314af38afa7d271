// The tests that windows.live.test.js runs. It has no global setup, which would remove the outer run's scratch folders.
import { defineConfig } from "vitest/config";

export default defineConfig({
  test: {
    include: [
      "test/cli/*.test.js",
      "test/emit/{writer,concurrent-runs}.test.js",
      "test/sturdiness/killed-run.test.js",
      "test/windows/locked-files.test.js",
    ],
    testTimeout: 120_000,
    // Under Wine, loading the compiler takes longer than most files' tests.
    maxWorkers: 1,
    isolate: false,
    // Vite's WebAssembly build cannot open Windows paths, so Node itself loads the tests.
    experimental: { viteModuleRunner: false },
    execArgv: ["--import", new URL("use-build.js", import.meta.url).href],
  },
});
