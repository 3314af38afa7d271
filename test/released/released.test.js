import { readFileSync } from "node:fs";
import { join } from "node:path";
import { beforeAll, describe, expect, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith, scratchFolder } from "../support/generate.js";
import { exportsIn } from "./exports.js";
import { copyOf, exportsName, home, inspectionName, outputIn, samplesOf, storedOutput } from "./stored.js";

/** Each path to a value, with the value's type. An item of a list goes by its name, if it has one. */
function keysIn(value, path = "") {
  if (value === null || typeof value !== "object") return [`${path}: ${typeof value}`];
  const keyOf = (key, item) => (Array.isArray(value) ? `[${item?.name ?? ""}]` : `.${key}`);
  return [path, ...Object.entries(value).flatMap(([key, item]) => keysIn(item, path + keyOf(key, item)))];
}

function entriesOf(exports) {
  return Object.entries(exports).flatMap(
    ([path, names]) => names.match(/\S+/g)?.map((name) => `${path}: ${name}`) ?? [],
  );
}

const missingFrom = (now, before) => before.filter((entry) => !now.includes(entry));

describe.each(samplesOf())("what was made in %s", (sample) => {
  const stored = (name) => JSON.parse(readFileSync(join(home, sample, name), "utf8"));
  let cwd;
  let generated;

  beforeAll(async () => {
    cwd = folderWith(storedOutput(sample), copyOf(sample, scratchFolder()));
    generated = await runCommand(cwd, ["generate"]);
  });

  test("its config opens, and its output is replaced with no file left behind", async () => {
    expect(generated.status, generated.err).toBe(0);
    const fresh = copyOf(sample, scratchFolder());
    await runCommand(fresh, ["generate"]);
    expect(outputIn(cwd)).toEqual(outputIn(fresh));
    expect((await runCommand(cwd, ["generate", "--check"])).status).toBe(0);
  });

  test("its output keeps every export", () => {
    const before = entriesOf(stored(exportsName));
    expect(before.some((entry) => /validate(?:Order|SignUp)$/.test(entry))).toBe(true);
    expect(missingFrom(entriesOf(exportsIn(cwd, outputIn(cwd))), before)).toEqual([]);
  });

  test("its inspection keeps every key", async () => {
    const before = stored(inspectionName);
    const now = JSON.parse((await runCommand(cwd, ["inspect", "--json"])).out);
    expect(missingFrom(keysIn(now), keysIn(before))).toEqual([]);
    expect(now.summary).toMatchObject(before.summary);
  });
});
