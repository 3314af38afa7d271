import type { Entries } from "../entry.js";

export const translation = {
  "code-not-translated": {
    severity: "server-only",
    message: "it uses {construct} ({place}), which is not translated.",
    remedy: "Keep to the C# that docs/custom-rules.md lists, or give the rule a function of your own in the config.",
  },
  "code-needs-server": {
    severity: "server-only",
    message: "it uses {resource} ({place}), which a browser does not have.",
    remedy:
      "Show the server's error after submitting, or give the rule an async function of your own in the config, which asks the server.",
  },
  "code-depends-on-culture": {
    severity: "server-only",
    message: "it uses {construct} ({place}), whose result depends on the server's culture.",
    remedy: "Pass StringComparison.Ordinal or CultureInfo.InvariantCulture, or call the Invariant method.",
  },
  "model-name-unknown": {
    severity: "warning",
    message:
      'In this message MVC calls the model after the parameter or member that takes it. The client says "{name}".',
    remedy: "Put [DisplayName] on the class, or leave the name out of the message.",
  },
} as const satisfies Entries;
