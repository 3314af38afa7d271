import { defaultExclude, defineConfig } from "vitest/config";

const liveTests = "test/**/*.live.test.{js,ts}";
const sweeps = "test/**/*.sweep.test.{js,ts}";

// Generated code is loaded by Node itself, as a user's server would load it.
const shared = { testTimeout: 120_000, hookTimeout: 300_000, server: { deps: { external: [/\/\.cache\//] } } };

export default defineConfig({
  test: {
    globalSetup: "test/support/global-setup.js",
    // The default leaves a core free, which on a two-core machine is half of them.
    maxWorkers: "100%",
    projects: [
      {
        test: {
          ...shared,
          name: "offline",
          include: ["test/**/*.test.{js,ts}"],
          exclude: [...defaultExclude, liveTests, sweeps],
        },
      },
      { test: { ...shared, name: "live", include: [liveTests] } },
      { test: { ...shared, name: "sweep", include: [sweeps] } },
    ],
  },
});
