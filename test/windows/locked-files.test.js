import { once } from "node:events";
import { closeSync, openSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { Worker } from "node:worker_threads";
import { describe, expect, onTestFinished, test } from "vitest";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

/** libuv's UV_FS_O_EXLOCK: no other handle may read, write or remove the file. */
const exclusive = 0x1000_0000;

async function editedProject() {
  const cwd = folderWith({ "Login.cs": loginModel });
  await runCommand(cwd, ["generate"]);
  folderWith({ "Login.cs": loginModel.replace("(3)", "(4)") }, cwd);
  return { cwd, file: join(cwd, "generated/js/models/LoginModel.js") };
}

test("files that a reader has open are replaced and removed", async () => {
  const { cwd } = await editedProject();
  for (const path of ["js/index.js", "js/models/LoginModel.js", "rulecast-manifest.json"]) {
    const reader = openSync(join(cwd, "generated", path), "r");
    onTestFinished(() => closeSync(reader));
  }
  folderWith({ "Login.cs": loginModel.replace("LoginModel", "L") }, cwd);
  expect(await runCommand(cwd, ["generate"])).toMatchObject({ status: 0, err: "" });
  expect(await runCommand(cwd, ["generate", "--check"])).toMatchObject({ status: 0, err: "" });
});

describe.runIf(process.platform === "win32")("a file that is open with no sharing", () => {
  test("is reported if it stays so, and written by the next run", async () => {
    const { cwd, file } = await editedProject();
    const handle = openSync(file, exclusive);
    const { status, err } = await runCommand(cwd, ["generate"]).finally(() => closeSync(handle));
    expect([status, err]).toEqual([1, expect.stringMatching(/EBUSY.*LoginModel\.js.*\[output-unwritable\]/)]);
    expect(await runCommand(cwd, ["generate"])).toMatchObject({ status: 0, err: "" });
  });

  test("is waited for", async () => {
    const { cwd, file } = await editedProject();
    const holder = `const fs = require("node:fs");
      const { parentPort, workerData } = require("node:worker_threads");
      const handle = fs.openSync(workerData, ${exclusive});
      parentPort.postMessage("open");
      setTimeout(() => fs.closeSync(handle), 700);`;
    await once(new Worker(holder, { eval: true, workerData: file }), "message");
    expect(await runCommand(cwd, ["generate"])).toMatchObject({ status: 0, err: "" });
    expect(readFileSync(file, "utf8")).toContain("length of '4'");
  });
});
