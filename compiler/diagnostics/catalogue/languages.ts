import type { Entries } from "../entry.js";

export const languages = {
  "language-unknown": {
    severity: "error",
    message: '"{name}" is not the name of a language.',
    remedy: "Use names such as de, de-AT or zh-Hant.",
  },
  "language-not-listed": {
    severity: "warning",
    message: 'The messages for "{name}" are not used.',
    remedy: 'Add it to "languages" in the config. The messages for all languages go under "*".',
  },
  "catalogue-unreadable": {
    severity: "error",
    message: "The messages cannot be loaded: {problem}.",
    remedy: "Correct the file. It holds a JSON object of texts, which may be nested.",
  },
  "placeholder-unknown": {
    severity: "warning",
    message: 'The {name} text for "{key}" is not used, since the key has no placeholder {stray}.',
    remedy: "Spell each placeholder as the key does.",
  },
  "validator-translations": {
    severity: "warning",
    message: "FluentValidation.dll was not found, so its default messages stay English, unlike the server's.",
    remedy: "Run dotnet restore on the project: the translations are read from its copy of the library.",
  },
  "translations-missing": {
    severity: "warning",
    message: 'Texts without a translation into {name}: {count}, such as "{example}".',
    remedy: "rulecast inspect lists them. Add them to the server's resources, or to the config's messages.",
  },
  "message-key": {
    severity: "warning",
    message: "No catalogue has a text for {key}, so the client shows this key in its place.",
    remedy: "Give its text under that key in the config's messages.",
  },
  "message-key-fallback": {
    severity: "warning",
    message: "No catalogue has a text for {key}, so the client shows the fallback that the code gives.",
    remedy: "Give its text under that key in the config's messages.",
  },
  "i18n-file-unreadable": {
    severity: "warning",
    message: "This file of nestjs-i18n is not valid JSON, so its texts are left out: {problem}",
    remedy: "Fix the file. The server cannot load it either.",
  },
  "i18n-text-unfilled": {
    severity: "warning",
    message: "The text of {key} uses another text or a value that the client lacks, so the client shows the key.",
    remedy: "Use only the property, the value, constraints and the message's own arguments in it.",
  },
} as const satisfies Entries;
