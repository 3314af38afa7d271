import type { Entries } from "../entry.js";

export const verify = {
  "verify-unreachable": {
    severity: "error",
    message: "The server at {url} does not answer: {reason}.",
    remedy: "Start the development server, and give --url the address that it prints, with its http:// or https://.",
  },
  "verify-certificate": {
    severity: "error",
    message: "The certificate of {url} is not trusted: {reason}.",
    remedy:
      "For a development certificate on this machine, add --insecure. For another machine, name the certificate's PEM file in NODE_EXTRA_CA_CERTS.",
  },
  "verify-redirected": {
    severity: "error",
    message: "The server at {url} redirects to {target}. A redirect is never followed, since it may lead to an action.",
    remedy:
      "If that is the server's HTTPS address, give it as --url. Otherwise check that the server has dry runs, as docs/verify.md shows.",
  },
  "verify-no-dry-runs": {
    severity: "error",
    message: "The server at {url} does not answer dry runs. It answered {status}.",
    remedy:
      "Generate the target {target} into the server's project, call {call} at its start, and restart it. See docs/verify.md.",
  },
  "verify-not-development": {
    severity: "error",
    message: "The server at {url} has dry runs, but lists its endpoints only in development.",
    remedy: "Start it with {setting}.",
  },
  "verify-unsafe": {
    severity: "error",
    message: "Nothing was sent, because {reason}.",
    remedy: "Give that route the methods that it needs. See docs/dry-runs.md.",
  },
  "verify-package-missing": {
    severity: "error",
    message: "The validators import {name}, which is installed neither with the output nor with the server.",
    remedy: "Run npm install {name} in the client's project.",
  },
  "left-to-server": {
    severity: "server-only",
    message: 'The config maps it to "server" under rules.',
    remedy: "Remove that entry to run the rule in the browser again.",
  },
} as const satisfies Entries;
