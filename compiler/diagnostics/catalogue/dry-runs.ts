import type { Entries } from "../entry.js";

export const dryRuns = {
  "dry-run-unmatched": {
    severity: "error",
    message: '"{entry}" under dryRun matches no endpoint that receives a model.',
    remedy: "{nearest}Write the method and the route as rulecast inspect lists them.",
  },
  "dry-run-refused": {
    severity: "error",
    message: "{endpoint} cannot be dry-run, because {reason}.",
    remedy: "Change that, or remove the endpoint from dryRun. See docs/dry-runs.md.",
  },
  "dry-run-unused": {
    severity: "warning",
    message: "No form will ask {endpoint}, because {reason}.",
    remedy: "Remove it from dryRun, so that it does not answer dry runs in production.",
  },
  "dry-run-target-missing": {
    severity: "hint",
    message: "Forms will ask the server by dry runs, but no output has the target {target}, which answers them.",
    remedy: "Add an output in the server's project with that target, and call {call} there. See docs/dry-runs.md.",
  },
} as const satisfies Entries;
