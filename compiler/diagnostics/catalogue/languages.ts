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
} as const satisfies Entries;
