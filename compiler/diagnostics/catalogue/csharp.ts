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
  "project-unevaluated": {
    severity: "warning",
    message: "rulecast cannot evaluate {text}, on which {setting} may depend. It reads the project without that part.",
    remedy: "Write the value or the condition without it, or give the built assembly in place of the project.",
  },
  "import-unevaluated": {
    severity: "warning",
    message: "rulecast cannot evaluate {text}, so the settings and files in this import are unknown.",
    remedy: "Write the path without it, or give the built assembly in place of the project.",
  },
  "import-missing": {
    severity: "warning",
    message: "The import {path} names no file, so the settings and files in it are unknown.",
    remedy:
      "Correct the path, or check out the submodule that holds it. If the path comes from the environment or the command line, give that property a default in the project.",
  },
  "directive-unknown": {
    severity: "warning",
    message: "rulecast does not know the directive {directive}, and reads the app without it.",
    remedy: "Check its spelling. If it is right, run dotnet project convert on the file, and give the project.",
  },
  "project-not-built": {
    severity: "warning",
    message: "rulecast reads {language} projects from their built assembly, and found none for {project}.",
    remedy: "Run dotnet build {project} in its folder, or give the path of {name}.dll as an input.",
  },
  "project-build-stale": {
    severity: "warning",
    message: "The {language} project {project} was edited after it was built, so its rules may be out of date.",
    remedy: "Run dotnet build {project} in its folder.",
  },
  "razor-unread": {
    severity: "warning",
    message: "The code in this block cannot be told from the markup in it, so its types and rules were not read.",
    remedy: "Move the models to a .cs file.",
  },
} as const satisfies Entries;
