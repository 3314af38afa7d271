// To record afresh: npx vitest run --project live test/uploads --update
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, expect, test } from "vitest";
import { answersTo, copyOfApplication, generateClient, recording, startServer } from "./application.js";

let client;
let server;

beforeAll(async () => {
  const cwd = copyOfApplication();
  client = await generateClient(cwd);
  server = await startServer(cwd);
});
afterAll(() => server?.stop());

test("ASP.NET Core answers the multipart bodies as recorded", async () => {
  const lines = (await answersTo(client.trials, server.url)).map((answer) => JSON.stringify(answer));
  await expect(`[\n${lines.join(",\n")}\n]\n`).toMatchFileSnapshot(fileURLToPath(recording));
});
