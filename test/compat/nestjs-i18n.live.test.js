import { cpSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { expect, onTestFinished, test } from "vitest";
import { generate } from "../../compiler/index.js";
import { ask } from "../applications/nest/requests.js";
import { built, started } from "../applications/nest/server.js";

const valid = { name: "Ann", email: "a@example.com", age: 4 };
const values = [undefined, null, "", "a|b", "letters", 1, 3.5, true, ["x", null, ["y"]], { a: 1 }];
const bodies = ["name", "email", "age", "plan", "again"].flatMap((name) =>
  values.map((value) => JSON.parse(JSON.stringify({ ...valid, [name]: value }))),
);

test("messages are those of nestjs-i18n, in each language", { timeout: 300_000 }, async () => {
  const { folder } = await built("i18n", "nestjs-i18n");
  const { diagnostics } = await generate({ cwd: folder, languages: ["de", "de-AT", "fr"] });
  const js = await import(pathToFileURL(join(folder, "generated/js/index.js")).href);
  const warnings = diagnostics.filter(({ severity, code }) => severity !== "hint" && code !== "translations-missing");
  expect(warnings.map(({ message }) => message)).toEqual([expect.stringContaining("validation.unwritten")]);

  // The Nest CLI copies them as assets.
  cpSync(join(folder, "src/texts"), join(folder, "dist/src/texts"), { recursive: true });
  const server = await started(folder, "src/main.js");
  onTestFinished(server.stop);
  for (const name of ["en", "de", "de-AT", "fr"]) {
    const language = await js.loadLanguage(name);
    const endpoint = { method: "POST", route: `/members?lang=${name}`, binding: "json" };
    for (const body of bodies) {
      const theirs = (await ask(server.port, endpoint, body)).errors.map(({ message }) => message);
      const ours = js.withLanguage(language, () => js.validateMember(body)).errors.map(({ message }) => message);
      expect({ name, body, messages: ours.sort() }).toEqual({ name, body, messages: theirs.sort() });
    }
  }
});
