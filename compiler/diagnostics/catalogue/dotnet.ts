import type { Entries } from "../entry.js";

export const dotnet = {
  "culture-unknown": {
    severity: "error",
    message: 'There is no culture "{culture}".',
    remedy: "Set dotnet.culture to a name such as en-US or de-DE.",
  },
  "custom-code": {
    severity: "server-only",
    message: "it runs code of your own.",
    remedy: "Show the server's error after submitting, or say the same with built-in attributes.",
  },
  "attribute-unknown": {
    severity: "server-only",
    message: "{attribute} is declared outside the inputs, and may be a rule.",
    remedy:
      'If it is a rule of yours, add its project to the inputs. Otherwise set it to "accept" under rules in the config.',
  },
  "argument-unknown": {
    severity: "server-only",
    message: "the value of {argument} is not known.",
    remedy:
      "Make it a const. If it is one in another project or a package, refer to that from the project file, and run dotnet restore.",
  },
  "type-unknown": {
    severity: "server-only",
    message: "the client cannot tell what the server makes of a value of type {type}.",
    remedy:
      "If the type is your own, add its project or assembly to the inputs. Otherwise give the member a plain type.",
  },
  "value-untyped": {
    severity: "server-only",
    message: "a member of type {type} may hold anything, and the client cannot tell what the server makes of it.",
    remedy: "Give the member the type that it holds, or show the server's error after submitting.",
  },
  "file-rule": {
    severity: "server-only",
    message: "it needs more of an uploaded file than its name, type and size, which are all that the client checks.",
    remedy:
      "Keep this check in an attribute or a FluentValidation rule of its own, so that the other checks still run in the browser. Show the server's error after submitting.",
  },
  "file-collection": {
    severity: "server-only",
    message: "a minimal API puts every file of the request into {member}, those of other members too.",
    remedy: "Declare it as IReadOnlyList<IFormFile>, which takes only the files that are posted under its name.",
  },
  "type-not-supported": {
    severity: "server-only",
    message: "the client has no exact form of it for a value of type {type}.",
    remedy: "Show the server's error after submitting, or give the member the type that the rule compares.",
  },
  "converter-unknown": {
    severity: "server-only",
    message: "{converter} may change the value before the rule sees it.",
    remedy: "Show the server's error after submitting, or convert the value after validation.",
  },
  "value-changed": {
    severity: "server-only",
    message: "{member} may be changed by {code}.",
    remedy: "Make it a plain property, and work on its value after validation.",
  },
  "validation-filtered": {
    severity: "server-only",
    message: "{attribute} decides whether the server validates the member at all.",
    remedy: "Show the server's error after submitting, or test the condition in a Validate method.",
  },
  "member-not-sent": {
    severity: "server-only",
    message: "{member} is not a member that the request sets.",
    remedy: "Check its name, and that it has a public setter and is not ignored.",
  },
  "range-bound": {
    severity: "server-only",
    message: 'the bound "{bound}" is not in a form that means the same on every server.',
    remedy: "Write dates as 2020-12-31, an offset on a DateTimeOffset, and set ParseLimitsInInvariantCulture.",
  },
  "remote-address": {
    severity: "server-only",
    message: "the address that it asks is not sure: {reason}.",
    remedy:
      "bindForm still asks it where the page renders data-val-remote-url. For other forms, name an action or a page with a fixed route, or ask with addAsyncRule.",
  },
  "remote-address-assumed": {
    severity: "hint",
    message: "The remote rule on {member} asks {url}, the usual address, since what it names is not among the inputs.",
    remedy: "Give rulecast the application's project file, so that it reads the real route.",
  },
  "remote-field-unknown": {
    severity: "warning",
    message:
      'The remote rule on {member} also sends "{name}", which is no field of the model. A form sends it only from an input of that name in the page.',
    remedy: "Make it a property of the model, or remove it from AdditionalFields.",
  },
  "attribute-misused": {
    severity: "warning",
    message: "[{attribute}] refuses any value of {member}: {mistake}.",
    remedy: "Correct the attribute. Until then the client refuses what the server does.",
  },
  "required-not-sent": {
    severity: "warning",
    message: "{member} is required, but no request can set it, so the server refuses every body.",
    remedy: "Make it nullable and not [Required], or mark it [ValidateNever].",
  },
  "constructor-may-throw": {
    severity: "warning",
    message: "The constructor may throw here for some values of {member}, and the client does not check for those.",
    remedy: "State the condition as an attribute too, so that the client checks it before the server throws.",
  },
  "value-unchecked": {
    severity: "warning",
    message:
      "What {name} accepts is not known, so the client lets any value through here, and wherever else it is used.",
    remedy:
      "If it is a model of yours, add its project or assembly to the inputs. Otherwise the server checks these values.",
  },
  "base-unknown": {
    severity: "warning",
    message: "The base class {base} is declared outside the inputs, so its members and rules are left out.",
    remedy: "Add its project or assembly to the inputs.",
  },
  "initial-value-unknown": {
    severity: "warning",
    message: "The initial value of {member}, {value}, is not known, so its rules run only when it is sent.",
    remedy: "Always send it, as the generated forms do, or initialise it with a constant.",
  },
  "resource-not-read": {
    severity: "warning",
    message: "The resource {key} is in no .resx file or assembly that was read, so the client uses the default text.",
    remedy: "Add the project that holds it to the inputs, or give its text under that key in the config's messages.",
  },
  "localizer-unknown": {
    severity: "warning",
    message: "The server localises annotations in a way of its own, so the client may show their keys.",
    remedy:
      "If they are in one .resx file, set dotnet.sharedResource to its class. Else give the texts in the config's messages.",
  },
  "message-computed": {
    severity: "warning",
    message: "The message comes from {code}, so the client uses the default one.",
    remedy: "Set ErrorMessage to a constant if the two must agree.",
  },
  "label-computed": {
    severity: "warning",
    message: "{attribute} works out a label in code, so the client uses the member's name wherever it is used.",
    remedy: "Use [Display] with a Name, and a ResourceType for translations, if the two must agree.",
  },
  "message-format": {
    severity: "warning",
    message: 'The message "{template}" cannot be filled in, so the client uses the default one.',
    remedy: "Double any brace that is meant as text, and use only this attribute's placeholders, in common formats.",
  },
  "required-never-fails": {
    severity: "hint",
    message: "[Required] never fails on {member}: left out, a value of type {type} is its default, and passes.",
    remedy: "Make it nullable, or declare it with the required modifier.",
  },
  "rule-overlooked": {
    severity: "hint",
    message: "The server does not run [{attribute}] for {member}, so neither does the client.",
    remedy: "Put it on a public property. In a record, MVC wants it on the parameter, and throws if it is not.",
  },
  "date-spellings": {
    severity: "hint",
    message:
      "This server reads dates and times in many spellings. The client judges those of ISO 8601, and lets others through.",
    remedy: "Send them as date and time inputs do.",
  },
  "parameter-rules": {
    severity: "hint",
    message: "Rules on the parameters of actions, {count} in all, belong to no model and are left out.",
    remedy: "To have them on the client, gather the parameters in a class.",
  },
} as const satisfies Entries;
