import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { catalogue, sections } from "../../compiler/diagnostics/catalogue/index.js";
import { pathsIn } from "../../scripts/project.js";

const introduction = `# Diagnostics

Each diagnostic goes to standard error as \`file:line:column: severity: message [code]\`, followed by its remedy.

| Severity | Meaning | Exit status |
| --- | --- | --- |
| error | A fault in the input or the output folder. Nothing is written. | 1 |
| server-only | The rule cannot run exactly in a browser, so only the server checks it. | 0, or 1 under \`--strict\` |
| warning | The output is right, but may not be what you expect. | 0 |
| hint | The server's rule may not do what its author meant. | 0 |

This page is derived from \`compiler/diagnostics/catalogue/\` by \`npm run update\`. Words in braces are filled in.
`;

const cell = (text) => text.replace(/[|<*_\\[]/g, "\\$&");

function sectionText([heading, entries]) {
  const rows = Object.entries(entries).map(
    ([code, { severity, message, remedy }]) => `| \`${code}\` | ${severity} | ${cell(message)} | ${cell(remedy)} |\n`,
  );
  return `\n## ${heading}\n\n| Code | Severity | Message | Remedy |\n| --- | --- | --- | --- |\n${rows.join("")}`;
}

test("the reference page is the catalogue", async () => {
  const page = introduction + Object.entries(sections).map(sectionText).join("");
  await expect(page).toMatchFileSnapshot("../../docs/diagnostics.md");
});

test("no code is declared twice, or left off the page", () => {
  expect(Object.values(sections).flatMap(Object.keys).sort()).toEqual(Object.keys(catalogue).sort());
});

test("every code is reported somewhere", () => {
  const source = ["compiler", "targets"]
    .flatMap(pathsIn)
    .filter((file) => file.endsWith(".ts") && !/diagnostics[\\/]catalogue/.test(file))
    .map((file) => readFileSync(file, "utf8"))
    .join("\n");
  expect(Object.keys(catalogue).filter((code) => !source.includes(`"${code}"`))).toEqual([]);
});
