import type { Entries } from "../entry.js";

export const translation = {
  "code-not-translated": {
    severity: "server-only",
    message: "it uses {construct} ({place}), which is not translated.",
    remedy: "Keep to the C# that docs/custom-rules.md lists, or give the rule a function of your own in the config.",
  },
  "code-depends-on-culture": {
    severity: "server-only",
    message: "it uses {construct} ({place}), whose result depends on the server's culture.",
    remedy: "Pass StringComparison.Ordinal or CultureInfo.InvariantCulture, or call the Invariant method.",
  },
} as const satisfies Entries;
