import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { bodies, projectFor, recordingFile, versions } from "./versions/project.js";

const answers = JSON.parse(readFileSync(recordingFile, "utf8"));

test.each(versions)("the client says what FluentValidation %s does", async (version) => {
  const { js } = await generateAndLoad({ cwd: projectFor(version), inputs: ["Server.csproj"] });
  const said = bodies.map((body) => js.validateBasket(body).errors.map(({ path, message }) => `${path}: ${message}`));
  expect(said).toEqual(answers[version]);
});
