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
      "The rules of the items in {member} never run, on the server or the client: {skipper} does not go into this collection.",
    remedy: "Declare it as a List<T> whose items are the models themselves.",
  },
  "parameter-rule-not-run": {
    severity: "warning",
    message:
      "[{attribute}] on the constructor parameter {member} never runs, on the server or the client: AddValidation does not look at this constructor.",
    remedy:
      "Put the attribute on the property. In a record, write [property: {attribute}] in the type that declares {member}.",
  },
  "json-ignore-skips": {
    severity: "warning",
    message:
      "The rules of {member} never run, on the server or the client: in .NET 10, AddValidation skips a property with [JsonIgnore], whatever its condition.",
    remedy: "Remove [JsonIgnore], and set DefaultIgnoreCondition in the JSON options instead.",
  },
  "parsable-type-skipped": {
    severity: "warning",
    message:
      "The rules of {member} never run, on the server or the client: in .NET 10, AddValidation skips the properties of a type that has a TryParse method.",
    remedy: "Move TryParse to another class, or check the value in a Validate method.",
  },
  "member-type-skipped": {
    severity: "warning",
    message:
      "The rules of {member} never run, on the server or the client: AddValidation skips a property whose type has [SkipValidation].",
    remedy: "Move [SkipValidation] from that type to its properties.",
  },
  "derived-type-hidden": {
    severity: "warning",
    message:
      "No rule of {type} ever runs, on the server or the client, not even an inherited one: AddValidation does not know a derived type that is not public.",
    remedy: "Make {type} public.",
  },
  "rule-asynchronous": {
    severity: "server-only",
    message: "it is asynchronous.",
    remedy: "Show the server's error after submitting. Move the part that need not wait to a synchronous rule.",
  },
  "async-method-not-called": {
    severity: "warning",
    message: "This server never calls {method}. It calls the synchronous method beside it, and so does the client.",
    remedy: "Receive the model in a minimal API with AddValidation, or await the check in the action.",
  },
  "union-not-read": {
    severity: "warning",
    message:
      "{type} is a union, which the client does not read. It lets any value of {member} through, and leaves the rules of the union's cases to the server.",
    remedy:
      "To validate it in the browser, replace the union with a base class that names each case in [JsonDerivedType].",
  },
  "type-is-union": {
    severity: "server-only",
    message: "{type} is a union, which the client does not read.",
    remedy:
      "To validate it in the browser, replace the union with a base class that names each case in [JsonDerivedType].",
  },
  "class-rule-on-holder": {
    severity: "server-only",
    message:
      "MiniValidation runs an attribute on a class only as a rule of a property that has this class as its type.",
    remedy: "Move the rule to a Validate method, which runs wherever the class is used.",
  },
} as const satisfies Entries;
