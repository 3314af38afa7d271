import { defaultExclude, defineConfig } from "vitest/config";

const liveTests = "test/**/*.live.test.{js,ts}";

// Generated code is loaded by Node itself, as a user's server would load it.
const shared = { testTimeout: 120_000, hookTimeout: 300_000, server: { deps: { external: [/\/\.cache\//] } } };

export default defineConfig({
  test: {
    globalSetup: "test/support/global-setup.js",
    projects: [
      {
        test: {
          ...shared,
          name: "offline",
          include: ["test/**/*.test.{js,ts}"],
          exclude: [...defaultExclude, liveTests],
        },
      },
      { test: { ...shared, name: "live", include: [liveTests] } },
    ],
  },
});
