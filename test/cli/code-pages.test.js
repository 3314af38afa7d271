import { expect, test } from "vitest";
import { generate, loadConfig } from "../../compiler/index.js";
import { runCommand } from "../support/command.js";
import { folderWith } from "../support/generate.js";
import { loginModel } from "../support/models.js";

const bytes = (text) => Buffer.from(text, "latin1");
const required = "The {0} field is required.";
const withMessage = (message) => `{\n"rules": { "Required": { "message": "${message}" } } }`;
const withCatalogue = '{ "languages": ["ru"], "messages": { "ru": "ru.json" } }';

async function warningsFor(files) {
  const { err } = await runCommand(folderWith({ "Login.cs": loginModel, ...files }), ["generate"]);
  return Array.from(
    err.matchAll(/([\w.]+(?::\d+)?)(?::\d+)?: warning: .*\[encoding-(\w+)\]/g),
    ([, at, kind]) => `${at} ${kind}`,
  );
}

test.each([
  ["Windows-1251", "\xCD\xE5\xF2"],
  ["GBK", "\xB1\xD8\xCC\xEE"],
  ["Korean", "\xC7\xCA\xBC\xF6"],
  ["UTF-8 with a stray byte", "H\xC3\xB6he \xE9"],
  ["Shift JIS, with a backslash as a second byte", "\x95\\"],
])("a config and a catalogue in %s are warned of", async (_, word) => {
  expect(await warningsFor({ "rulecast.config.json": bytes(withMessage(word)) })).toEqual([
    "rulecast.config.json:2 guessed",
  ]);
  const catalogue = bytes(`{\n\n"${required}": "${word}" }`);
  expect(await warningsFor({ "rulecast.config.json": withCatalogue, "ru.json": catalogue })).toEqual([
    "ru.json:3 guessed",
  ]);
});

test("a garbled key, which matches no message, is warned of", async () => {
  const files = { "rulecast.config.json": withCatalogue, "ru.json": bytes('{ "\xCD\xE5\xF2": "No" }') };
  expect(await warningsFor(files)).toEqual(["ru.json:1 guessed"]);
});

test("a comment is not", async () => {
  expect(await warningsFor({ "rulecast.config.json": bytes("// \xCD\xE5\xF2\n{}") })).toEqual([]);
});

test("a config that is a program is warned of, and so is what it imports", async () => {
  const program = bytes(`export default ${withMessage("\xCD\xE5\xF2")};`);
  expect(await warningsFor({ "rulecast.config.mjs": program })).toEqual(["rulecast.config.mjs:2 guessed"]);
  const importing = { "rulecast.config.mjs": 'export { default } from "./shared.mjs";', "shared.mjs": program };
  expect(await warningsFor(importing)).toEqual(["rulecast.config.mjs damaged"]);
});

test("a stray byte after a byte-order mark is warned of at its own word", async () => {
  const config = bytes(
    `\xEF\xBB\xBF${withMessage("H\xC3\xB6he")}`.replace("} } }", '},\n"MinLength": { "message": "L\xE4nge" } } }'),
  );
  expect(await warningsFor({ "rulecast.config.json": config })).toEqual(["rulecast.config.json:3 damaged"]);
});

test("the library gives the warning on loading, and with each run", async () => {
  const cwd = folderWith({ "Login.cs": loginModel, "rulecast.config.json": bytes(withMessage("\xCD\xE5\xF2")) });
  const { options, diagnostics } = await loadConfig({ cwd });
  expect(diagnostics.map(({ code }) => code)).toEqual(["encoding-guessed"]);
  expect((await generate(options)).diagnostics).toEqual(diagnostics);
});
