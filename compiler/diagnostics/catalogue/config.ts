import type { Entries } from "../entry.js";

export const config = {
  "config-unreadable": {
    severity: "error",
    message: "The config cannot be loaded: {problem}.",
    remedy: "Correct the file. It holds a JSON object, or has one as its default export.",
  },
  "config-key-unknown": {
    severity: "error",
    message: "The config has no key {key}.",
    remedy: "{suggestion}See docs/configuration.md.",
  },
  "config-value-wrong": {
    severity: "error",
    message: "{key} must be {expected}.",
    remedy: "{suggestion}See docs/configuration.md.",
  },
  "config-entry-unused": {
    severity: "warning",
    message: '"{key}" matches no {what}.',
    remedy: "{suggestion}rulecast inspect lists the names.",
  },
  "config-not-found": {
    severity: "warning",
    message:
      "No config lies at or above the project, or beside the node_modules that holds rulecast, so the output goes into the project's own folder.",
    remedy: "Run npx rulecast init in the client's folder, or set RulecastConfig in the project to the config's path.",
  },
  "config-exists": {
    severity: "error",
    message: "This folder has a config already.",
    remedy: "Edit it, or delete it to start again.",
  },
  "server-not-found": {
    severity: "error",
    message: "This folder holds no .NET project or NestJS server, and {found}.",
    remedy: "Name the server: rulecast init path/to/server.",
  },
  "outputs-overlap": {
    severity: "error",
    message: "Two outputs are written to {out}.",
    remedy: "Give each a folder of its own, or list all targets in one output.",
  },
  "template-fault": {
    severity: "error",
    message: "The template cannot be rendered: {problem}.",
    remedy: "Correct it. docs/templates.md lists what each template is given.",
  },
  "template-path-taken": {
    severity: "error",
    message: "This template makes {path}, a module that the built-in target {target} makes too.",
    remedy: "Move your templates to a folder with another name, or take {target} out of the targets.",
  },
  "template-unused": {
    severity: "warning",
    message: "This template replaces none of rulecast's, makes no file, and is no partial of another.",
    remedy: "Check its name and folder against docs/templates.md.",
  },
  "client-rule-unusable": {
    severity: "error",
    message: "{use} cannot stand in for {rule}: {problem}.",
    remedy: "See the section on functions of your own in docs/custom-rules.md.",
  },
  "server-only-refused": {
    severity: "error",
    message: "Strict mode found {count} that only the server checks.",
    remedy:
      'Follow the remedies above, or accept each in the config, by mapping "{example}" to "accept" under "rules".',
  },
} as const satisfies Entries;
