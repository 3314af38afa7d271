import { describe, test } from "vitest";
import { drive } from "../../forms/support/parity.js";
import { generateClient } from "../../parity/index.js";
import { importTarget } from "./load.js";

// These set up a page, which must come after AngularJS has taken its own away.
const { reactDriver } = await import("./react-driver.js");
const { vueDriver } = await import("./vue-driver.js");

async function clientWithHooks(testCase) {
  const client = await generateClient(testCase, { targets: ["react-hook-form", "vue"] });
  return {
    ...client,
    react: await importTarget(client.out, "react-hook-form"),
    vue: await importTarget(client.out, "vue"),
  };
}

export function testHooksWith(names) {
  describe("react-hook-form", () => {
    test.each(names)("%s", (name) => drive(name, reactDriver, 6, 0.2, clientWithHooks));
  });

  describe("Vue", () => {
    test.each(names)("%s", (name) => drive(name, vueDriver, 7, 0.5, clientWithHooks));
  });
}
