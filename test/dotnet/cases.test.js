// What no server can confirm: what forms are told, and what is reported. Verdicts are the parity cases' matter.
import { existsSync, readdirSync, readFileSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";

const cases = fileURLToPath(new URL("cases", import.meta.url));

function describeType({ kind, nullable, format, id, item, value, choices }) {
  const inner = item ?? value;
  const name = inner ? `${kind} of ${describeType(inner)}` : (format ?? id ?? choices?.join(" | ") ?? kind);
  return nullable ? `(${name} or null)` : name;
}

function describeField({ name, optional, type, whenBlank, display, remote }) {
  const shown = Object.entries({ ...display, ...(remote && { remote }) }).map(
    ([key, value]) => `${key} ${JSON.stringify(value)}`,
  );
  return `  ${name}${optional ? "?" : ""}: ${describeType(type)}; blank is ${whenBlank.kind}; ${shown.join("; ")}`;
}

function describeModel({ name, fields, rules }) {
  const written = rules.filter(({ implicit }) => !implicit);
  const names = written.map((rule) => [rule.field, rule.name, rule.serverOnly && "(server)"].filter(Boolean).join(" "));
  return [name, ...fields.map(describeField), ...(names.length > 0 ? [`  rules: ${names.join(", ")}`] : [])].join("\n");
}

const readJson = (path) => (existsSync(path) ? JSON.parse(readFileSync(path, "utf8")) : {});

test.each(readdirSync(cases))("%s", async (name) => {
  const folder = join(cases, name);
  const { bodies = {}, ...options } = readJson(join(folder, "case.json"));
  const { program, diagnostics, js } = await generateAndLoad({ inputs: [folder], ...options });
  const lines = [
    ...program.models.map(describeModel),
    ...program.enums.map(({ name, members }) => `enum ${name} ${JSON.stringify(members)}`),
    "",
    ...diagnostics.map(
      ({ source, severity, message, code }) => `${source?.line ?? "-"}: ${severity}: ${message} [${code}]`,
    ),
  ];
  await expect(`${lines.join("\n")}\n`).toMatchFileSnapshot(join(folder, "expected.txt"));

  for (const [model, trials] of Object.entries(bodies)) {
    for (const [body, messages] of trials) {
      const { errors } = js[`validate${model}`](body);
      expect(
        errors.map(({ message }) => message),
        `${model} ${JSON.stringify(body)}`,
      ).toEqual(messages);
    }
  }
});
