import type { Entries } from "../entry.js";

export const general = {
  "input-not-found": {
    severity: "error",
    message: "No file or folder matches {input}.",
    remedy: "Check the path. It is taken from the current folder.",
  },
  "input-not-supported": {
    severity: "error",
    message: "This is not a kind of file that rulecast reads.",
    remedy: "Give a folder, a glob, or a file of these kinds: {kinds}.",
  },
  "file-unreadable": {
    severity: "error",
    message: "The file cannot be read: {reason}.",
    remedy: "Check that it exists and that you may read it.",
  },
  "file-too-large": {
    severity: "warning",
    message: "The file is larger than {limit} MB, and was not read.",
    remedy: "If it holds models or what they refer to, move those to a smaller file.",
  },
  "encoding-guessed": {
    severity: "warning",
    message: 'The file is not UTF-8 or UTF-16, and was taken for Windows-1252, in which this word reads "{word}".',
    remedy: "Save the file as UTF-8. If it was written in another code page, the output has the wrong letters.",
  },
  "encoding-damaged": {
    severity: "warning",
    message: 'The word "{word}" in {where} has bytes that are not UTF-8, and has lost letters.',
    remedy: "Type the word again, and save the file as UTF-8.",
  },
  "nested-too-deeply": {
    severity: "error",
    message: "The code is nested too deeply to be read, or leads through too long a chain of declarations.",
    remedy: "Simplify it, or leave it out of the inputs.",
  },
  "internal-error": {
    severity: "error",
    message: "This is a bug in rulecast: {problem}.",
    remedy: "Please report it, with the input that causes it. Until it is mended, leave that out of the inputs.",
  },
  "no-models": {
    severity: "error",
    message: 'No models were found in "{inputs}".',
    remedy:
      "A model is a type with validation rules, or the body of an action. If they lie in another project, give that or the solution. Select other types with --model.",
  },
  "model-not-found": {
    severity: "error",
    message: "No model matches {pattern}.",
    remedy: "{suggestion}Give a type's name or qualified name; * stands for any text.",
  },
  "name-clash": {
    severity: "warning",
    message: "Several {things} are named {name}, so {renamed} is exported as {exported}.",
    remedy: 'To pin their names, map each qualified name to the one that you want under "rename" in the config.',
  },
  "script-needs-javascript": {
    severity: "error",
    message: "The target {target} is TypeScript, and cannot be written as a script.",
    remedy: "Generate it into a folder of its own, in the default format.",
  },
  "script-needs-bundler": {
    severity: "error",
    message:
      "The target {target} cannot be written as a script, since it must share its framework with your application.",
    remedy: "Generate it into a folder of its own, in the default format.",
  },
  "script-needs-package": {
    severity: "error",
    message: "The script must hold {specifier}, which cannot be found from the output folder.",
    remedy: "Run npm install {name} in the project that holds the output folder.",
  },
  "foreign-file": {
    severity: "error",
    message: "rulecast did not write this file, and will not overwrite it.",
    remedy: "Move the file away, or choose another folder with --out.",
  },
  "output-of-other-config": {
    severity: "error",
    message: "This folder holds the output of another config, {config}, which this run would replace.",
    remedy:
      'Use that config, or choose another folder with "out" or --out. To hand the folder over, delete the generated files in it, and this one too.',
  },
  "output-of-other-models": {
    severity: "error",
    message: "This folder lies outside the project and holds only other models, which this run would delete.",
    remedy:
      'Choose another folder with "out" or --out. If those models are no longer needed, delete the generated files in the folder, and this one too.',
  },
  "output-unwritable": {
    severity: "error",
    message: "The output cannot be written: {reason}.",
    remedy: "Check that --out names a folder in which you may write, and that no other program has locked the file.",
  },
  "output-stale": {
    severity: "error",
    message: "This file is {state}.",
    remedy: "Run the same command without --check, and commit the result.",
  },
  "manifest-unreadable": {
    severity: "error",
    message: "The list of generated files {problem}.",
    remedy: "Restore it from version control, upgrade rulecast, or delete it and generate again.",
  },
} as const satisfies Entries;
