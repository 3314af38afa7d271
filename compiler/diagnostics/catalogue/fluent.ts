import type { Entries } from "../entry.js";

export const fluent = {
  "validator-async": {
    severity: "server-only",
    message: "{call} is asynchronous.",
    remedy: "Show the server's error after submitting, or give the rule a function of your own in the config.",
  },
  "validator-service": {
    severity: "server-only",
    message: "it uses {name}, whose value only the server has.",
    remedy: "Show the server's error after submitting, or give the rule a function of your own in the config.",
  },
  "validator-code": {
    severity: "server-only",
    message: "it depends on {code} (line {line}), which cannot be worked out at build time.",
    remedy: "Use constants and When(...) on the model, or give the rule a function of your own in the config.",
  },
  "validator-rules-unknown": {
    severity: "server-only",
    message: "{name} may add rules, and its code cannot be followed.",
    remedy: "Add the project that declares it to the inputs, or write its rules in the validator.",
  },
  "validator-guarded": {
    severity: "server-only",
    message: "it runs only if {rule} (line {line}) passes, and that stays on the server.",
    remedy: "Put it before that rule, or let the cascade continue.",
  },
  "validator-ambiguous": {
    severity: "server-only",
    message: "{model} has several validators: {names}.",
    remedy: "Name the one that the server uses in the setting dotnet.validators.",
  },
  "validator-selection-unknown": {
    severity: "server-only",
    message: "the action chooses which rules run, in a way that is not known at build time.",
    remedy: "Pass constant rule sets, or name them for this model under dotnet.models in the config, with ruleSets.",
  },
  "validator-unused": {
    severity: "warning",
    message: "{name} is the validator of no model, and no part of one, so the client has none of its rules.",
    remedy: "If the server uses it in place of another, name it in the setting dotnet.validators.",
  },
  "validator-rules-outside": {
    severity: "server-only",
    message: "it is added to a validator from outside it, and no endpoint is seen to run it.",
    remedy: "Move it into the constructor of a validator class, or of the controller that runs the validator.",
  },
  "validator-run-uncertain": {
    severity: "server-only",
    message: "{endpoint} runs {name} only under a condition that is not known at build time.",
    remedy: "Write the condition with When(...) on the model, or give each HTTP method an action of its own.",
  },
  "validator-attributes-off": {
    severity: "server-only",
    message: "start-up code tells MVC to run validators in place of attributes ({place}), so it may never run.",
    remedy: "Write the rule in a validator, or accept it in the config if the attribute serves another purpose.",
  },
  "validator-implicit-children": {
    severity: "warning",
    message: "This makes MVC run the validator of every nested model. The client runs one only where a rule sets it.",
    remedy: "Call SetValidator for each nested model. FluentValidation has deprecated the option.",
  },
  "validator-statement": {
    severity: "warning",
    message: "The statement {code} was not followed. Rules that read the variables in it stay on the server.",
    remedy: "If it adds rules or changes a static field that they read, write that out in the validator.",
  },
  "validator-option": {
    severity: "warning",
    message: "FluentValidation's global {option} is set here, and the client does not follow it.",
    remedy: "Expect the library's default wording, or set names and messages with WithName and WithMessage.",
  },
  "validator-text": {
    severity: "warning",
    message: "The text of {code} cannot be had in the browser, so the client uses the default one.",
    remedy: "Build the text from constants and the model's members if the two must agree.",
  },
  "validator-placeholder": {
    severity: "warning",
    message: "The client cannot print {placeholder} as the server does, and shows an ellipsis in its place.",
    remedy: "Give the rule a message without it, or with a format such as yyyy-MM-dd.",
  },
  "validator-rule-set": {
    severity: "hint",
    message: "No endpoint was seen to ask for the rule set {name}, so the client leaves it out.",
    remedy: "To run it, list it in the setting dotnet.ruleSets, beside default.",
  },
} as const satisfies Entries;
