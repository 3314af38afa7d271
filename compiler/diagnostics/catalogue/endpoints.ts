import type { Entries } from "../entry.js";

export const endpoints = {
  "rule-not-run": {
    severity: "warning",
    message: "No code was seen to run the rules of {model} at {endpoint}: {cause}. The client still runs them.",
    remedy: "{fix} Until then the server may accept what the form rejects.",
  },
  "rules-on-copy": {
    severity: "warning",
    message:
      "{endpoint} puts the values of {model} into {copy}, which has a validator. The client for {model} lacks those rules.",
    remedy:
      "Move the rules to a validator for {model}, or check the form with the validator that is generated for {copy}.",
  },
  "host-unknown": {
    severity: "warning",
    message:
      "This application uses {host}. rulecast does not read those endpoints, nor how they bind and validate a model.",
    remedy:
      "Check the server that `rulecast inspect` shows for those models, and correct it under dotnet.models in the config.",
  },
  "host-not-found": {
    severity: "warning",
    message:
      "No controller, page or mapped route was found in this application, so its models are taken to arrive as JSON at an MVC controller.",
    remedy: "Add the project that has its endpoints to the inputs, or set dotnet.profile in the config.",
  },
  "startup-not-read": {
    severity: "warning",
    message:
      "Some start-up code here could not be parsed, or is too deeply nested to follow. Its options and routes are missing.",
    remedy: "Fix the syntax error if there is one. Otherwise give the options under dotnet in the config.",
  },
  "handler-not-followed": {
    severity: "warning",
    message:
      "The handler of {route} is not a lambda or a method of the project, so the model that it receives is not known.",
    remedy: 'Pass the method itself. If the model is missing from the output, set "select" to "all" in the config.',
  },
  "route-unknown": {
    severity: "hint",
    message: "A part of the route {route} is not known at build time.",
    remedy: "Build the route from constants if `rulecast inspect` should show it. The validators do not depend on it.",
  },
  "convention-not-followed": {
    severity: "warning",
    message: "The convention {name} may change routes or binding, and rulecast does not follow it.",
    remedy:
      'Check the endpoints that `rulecast inspect` lists. If they are right, add "{name}" to dotnet.harmless in the config.',
  },
  "option-not-followed": {
    severity: "warning",
    message:
      "Start-up code uses {option}, which the client does not follow. The server may answer differently where it applies.",
    remedy: 'If it does not affect your models, add "{option}" to dotnet.harmless in the config.',
  },
  "option-undecided": {
    severity: "warning",
    message:
      "{option} depends on a condition or on the configuration, so the client rejects only what the server would reject either way.",
    remedy: "Set it from a constant, or give the matching setting under dotnet in the config.",
  },
  "naming-not-followed": {
    severity: "warning",
    message: "{name} names JSON members in a way that rulecast does not know, so the client keeps the default names.",
    remedy: "Set dotnet.naming in the config to the naming that it gives.",
  },
  "binding-not-followed": {
    severity: "warning",
    message: "{name} may change how any value is read, so the client leaves the rules on those values to the server.",
    remedy: 'If it does not affect your models, add "{name}" to dotnet.harmless in the config.',
  },
  "metadata-provider": {
    severity: "warning",
    message: "{name} may change labels and messages or add rules, and the client does not follow it.",
    remedy:
      'Give the texts under messages in the config. Then, or if it changes nothing, add "{name}" to dotnet.harmless.',
  },
  "validation-replaced": {
    severity: "server-only",
    message: "{name} ({place}) may keep MVC from running attributes as they are written.",
    remedy: 'If it does not, add "{name}" to dotnet.harmless in the config.',
  },
  "member-supplied": {
    severity: "server-only",
    message: "{member} gets its value from {source}, so its rules may not see what the form sends.",
    remedy: "If that is meant, nothing needs fixing. Accept the rule in the config to hide this report.",
  },
  "errors-removed": {
    severity: "server-only",
    message: "the action removes the errors of {member} from ModelState.",
    remedy: "Use a model without this member for that action, or accept the rule in the config to hide this report.",
  },
  "endpoints-disagree": {
    severity: "server-only",
    message: "only some of the model's endpoints bind {member} under this name.",
    remedy: "Use the export that is named after your endpoint. `rulecast inspect` lists them.",
  },
  "endpoints-differ": {
    severity: "hint",
    message:
      "The endpoints that receive {model} bind or validate it differently, so it is also exported as {variants}.",
    remedy: "Use the export that is named after your endpoint. {model} itself rejects only what all of them reject.",
  },
  "not-received": {
    severity: "hint",
    message: "No endpoint receives these types, so they are left out although they have rules: {names}.",
    remedy: 'To generate them too, set "select" to "all" in the config.',
  },
} as const satisfies Entries;
