import { expect, onTestFinished } from "vitest";
import { startCommand } from "../support/command.js";

/** Runs `rulecast preview` until the test ends. Gives its address, and what it prints. */
export async function startPreview(cwd, ...args) {
  const { printed, status, stop } = startCommand(cwd, ["preview", ...args]);
  onTestFinished(async () => {
    stop();
    expect(await status).toBe(0);
  });
  await expect.poll(() => printed.out, { timeout: 60_000 }).toContain("http://");
  return { url: /http:\S+/.exec(printed.out)[0], printed };
}
