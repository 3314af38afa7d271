import type { Entries } from "../entry.js";

export const forms = {
  "signals-field-name": {
    severity: "warning",
    message:
      "Angular's signal forms throw when a form of {model} is edited, since it has a field named hasOwnProperty.",
    remedy: "Give the field another JSON name, or use the target angular for this form.",
  },
  "hook-form-field-name": {
    severity: "warning",
    message:
      "react-hook-form cannot register the field {name} of {model}. It takes no name with a dot, a bracket or a quote, nor constructor, prototype or __proto__.",
    remedy: "Give the field another JSON name. Until then, it is sent with the value that the form starts with.",
  },
  "scaffold-exists": {
    severity: "warning",
    message: "This file exists, so its scaffold was not written.",
    remedy: "To start afresh, delete {names}. To compare, choose another folder with --scaffold-out.",
  },
  "scaffold-omits-field": {
    severity: "warning",
    message: "The scaffold has no input for {field}: {reason}.",
    remedy: "If the form should ask for it, add one where the scaffold's comment stands.",
  },
  "scaffold-not-offered": {
    severity: "warning",
    message: "The target {target} has no scaffold.",
    remedy: "Start from its page in the documentation, or from the scaffold of js.",
  },
  "scaffold-style-not-offered": {
    severity: "warning",
    message: "Only the target angular has a scaffold for Angular Material, so the plain ones were written.",
    remedy: "Add --target angular.",
  },
  "scaffold-unwritable": {
    severity: "error",
    message: "The scaffold cannot be written: {reason}.",
    remedy: "Check that --scaffold-out names a folder in which you may write.",
  },
  "preview-needs-package": {
    severity: "error",
    message:
      "The rules of {model} call {packages}, which cannot be found from the model, the output or the current folder.",
    remedy: "Run npm install {packages} in one of those projects.",
  },
  "preview-port-unusable": {
    severity: "error",
    message: "The preview cannot listen: {reason}.",
    remedy: "Choose another port with --port, or leave it out to get a free one.",
  },
} as const satisfies Entries;
