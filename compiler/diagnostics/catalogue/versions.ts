import type { Entries } from "../entry.js";

export const versions = {
  "dotnet-version-not-followed": {
    severity: "warning",
    message:
      "The application targets {targetFramework}, and rulecast is confirmed only on .NET {oldest} to {newest}. The client validates as .NET {nearest} does.",
    remedy:
      'Check that your server gives the same answers. Then set dotnet.targetFramework to "net{nearest}.0" in the config to accept this.',
  },
  "only-required-runs": {
    severity: "warning",
    message:
      "[{attribute}] on {member} never runs, on the server or the client: by default, Validator.TryValidateObject checks only [Required].",
    remedy: "Pass validateAllProperties: true to TryValidateObject.",
  },
  "items-not-validated": {
    severity: "warning",
    message:
      "The rules of the items in {member} never run, on the server or the client: {validator} does not go into this collection.",
    remedy: "Declare it as a List<T> whose items are the models themselves.",
  },
  "class-rule-on-holder": {
    severity: "server-only",
    message:
      "MiniValidation runs an attribute on a class only as a rule of a property that has this class as its type.",
    remedy: "Move the rule to a Validate method, which runs wherever the class is used.",
  },
} as const satisfies Entries;
