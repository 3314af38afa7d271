import type { Entries } from "../entry.js";

export const csharp = {
  "csharp-syntax": {
    severity: "error",
    message: "The declaration of {type} has a syntax error here.",
    remedy:
      "Correct it. If the compiler accepts it, rulecast's grammar is at fault: leave the model out with --model '!{model}'.",
  },
  "controller-syntax": {
    severity: "warning",
    message: "The declaration of {type} has a syntax error here, so the body of an action may have been missed.",
    remedy: "Correct it. If the compiler accepts it, select the body's type with --model.",
  },
  "inheritance-cycle": {
    severity: "error",
    message: "{name} inherits from itself.",
    remedy: "Correct its base list, or qualify the name of the base.",
  },
  "inheritance-too-deep": {
    severity: "error",
    message: "A type has more than {limit} base classes, counting up through this one.",
    remedy: "Shorten the chain of base classes.",
  },
  "constant-cycle": {
    severity: "error",
    message: "The value of {name} depends on itself.",
    remedy: "Give one of the constants in the circle a value of its own.",
  },
  "constant-too-deep": {
    severity: "error",
    message: "This value is more than {limit} steps away from the constant that needs it.",
    remedy: "Write the constant with fewer operators, or with fewer constants in between.",
  },
  "project-malformed": {
    severity: "error",
    message: "The file is not well-formed XML: {reason}.",
    remedy: "Correct it, so that dotnet can build the project.",
  },
  "project-missing": {
    severity: "warning",
    message: "The project {path} does not exist, so its types are unknown.",
    remedy: "Correct the path, or check out the submodule that holds the project.",
  },
} as const satisfies Entries;
