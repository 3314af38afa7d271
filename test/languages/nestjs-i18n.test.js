// What is reported, and what the config adds. test/compat/nestjs-i18n.live.test.js asks the real package.
import { expect, test } from "vitest";
import { generateAndLoad } from "../support/generate.js";
import { messagesOf, project } from "./support.js";

const files = {
  "package.json": "{}",
  "src/note.ts": `import { MinLength } from "class-validator";
    import { i18nValidationMessage } from "nestjs-i18n";
    export class Note { @MinLength(2, { message: i18nValidationMessage("rules.short") }) body: string; }`,
  "src/app.module.ts": `import * as path from "path";
    import { I18nModule } from "nestjs-i18n";
    export const i18n = I18nModule.forRoot({ fallbackLanguage: "de", loaderOptions: { path: path.join(__dirname, "/texts/") } });`,
};

const withText = (text) => ({ ...files, "src/texts/de/rules.json": JSON.stringify({ short: text }) });

test.each([
  ["the fallback language", withText("{value}: unter {constraints.0}"), {}, "a: unter 2", []],
  ["the config first", withText("kurz"), { messages: { "*": { "rules.short": "{property}!" } } }, "body!", []],
  ["the key without a catalogue", files, {}, "rules.short", ["message-key"]],
  ["the key for a text that names another", withText("$t(rules.other)"), {}, "rules.short", ["i18n-text-unfilled"]],
  [
    "the key where the file is broken",
    { ...files, "src/texts/de/rules.json": "{" },
    {},
    "rules.short",
    ["message-key", "i18n-file-unreadable"],
  ],
])("a message takes %s", async (_, sources, config, expected, codes) => {
  const { js, diagnostics } = await generateAndLoad(project({ inputs: ["src/note.ts"], ...config }, sources));
  expect(messagesOf(js.validateNote({ body: "a" }))).toEqual([expected]);
  expect(diagnostics.filter(({ severity }) => severity !== "hint").map(({ code }) => code)).toEqual(codes);
});
