// What no server can confirm: how a translation reads, which fields it is said to read, and what is reported.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { checksOf, fieldsReadBy, nodesIn } from "../../compiler/model/walk.js";
import { generateAndLoad } from "../support/generate.js";

const cases = fileURLToPath(new URL("cases", import.meta.url));

function textsIn(folder) {
  const names = existsSync(folder) ? readdirSync(folder).filter((name) => name.endsWith(".js")) : [];
  return names.sort().map((name) => readFileSync(join(folder, name), "utf8"));
}

function readsOf(model) {
  return checksOf(model).flatMap((check) => {
    const names = fieldsReadBy(check, model, nodesIn(check.steps)).map(({ name }) => name);
    return names.length > 0 ? `${model.name} ${check.name ?? check.field} reads ${names.join(", ")}` : [];
  });
}

test.each(readdirSync(cases))("%s", async (name) => {
  const folder = join(cases, name);
  const settings = join(folder, "case.json");
  const { bodies = {}, ...options } = existsSync(settings) ? JSON.parse(readFileSync(settings, "utf8")) : {};
  const { program, diagnostics, js, out } = await generateAndLoad({ inputs: [folder], ...options });
  const parts = [
    ...textsIn(join(out, "js/models")).flatMap((text) => text.match(/^function check[\s\S]*?^\}/gm) ?? []),
    ...textsIn(join(out, "js/custom")).map((text) => text.slice(text.indexOf("export"))),
    ...program.models.flatMap(readsOf),
    ...diagnostics.map(({ source, severity, message }) => `${source?.line}: ${severity}: ${message}`),
  ];
  await expect(`${parts.join("\n")}\n`).toMatchFileSnapshot(join(folder, "expected.txt"));

  for (const [model, trials] of Object.entries(bodies)) {
    const messagesFor = ([body]) => js[`validate${model}`](body).errors.map(({ message }) => message);
    expect(trials.map(messagesFor)).toEqual(trials.map(([, messages]) => messages));
  }
});
