import type { Entries } from "../entry.js";

export const assembly = {
  "assembly-not-managed": {
    severity: "error",
    message: "This file is no .NET assembly.",
    remedy: "Give the .dll that holds the models. Since .NET Core, the .exe beside it is only a native launcher.",
  },
  "assembly-damaged": {
    severity: "error",
    message: "The assembly is damaged: {problem}.",
    remedy: "Build it again, and give it as the compiler wrote it, before any packer or obfuscator.",
  },
  "assembly-without-code": {
    severity: "error",
    message: "This is a reference assembly. It lacks the code that gives members their first values.",
    remedy: "Give the assembly of the same name in the bin folder, not the one under ref or refint.",
  },
  "assembly-skipped": {
    severity: "warning",
    message: "An assembly that the models refer to cannot be read: {problem}. Its types count as unknown.",
    remedy: "Restore or build it again. If it is obfuscated, the rules that depend on it stay on the server.",
  },
  "assembly-json-options": {
    severity: "warning",
    message: "The start-up code uses {method}, and the JSON options that it sets cannot be read from an assembly.",
    remedy: "If it changes how members or enums are named, say so in the settings naming and stringEnums.",
  },
  "assembly-validator": {
    severity: "warning",
    message: "{name} is a FluentValidation validator. Its rules are compiled code, and stay on the server.",
    remedy: "Give its C# project in place of the assembly, or show the server's errors after submitting.",
  },
} as const satisfies Entries;
