import type { Entries } from "../entry.js";

export const endpoints = {
  "rule-not-run": {
    severity: "warning",
    message: "No code was seen to run the rules of {model} at {endpoint}: {cause}. The client still runs them.",
    remedy: "{fix} Until then the server may accept what the form rejects.",
  },
  "endpoints-differ": {
    severity: "hint",
    message:
      "The endpoints that receive {model} bind or validate it differently, so it is also exported as {variants}.",
    remedy: "Use the export that is named after your endpoint. {model} itself rejects only what all of them reject.",
  },
  "not-received": {
    severity: "hint",
    message: "No endpoint receives these types, so they are left out although they have rules: {names}.",
    remedy: 'To generate them too, set "select" to "all" in the config.',
  },
} as const satisfies Entries;
