import type { Entries } from "../entry.js";

export const patterns = {
  "pattern-construct": {
    severity: "server-only",
    message: "its pattern uses {construct}, which JavaScript cannot match in the same way.",
    remedy: "Write the pattern without it, or leave the rule to the server.",
  },
  "pattern-reference": {
    severity: "server-only",
    message: "its pattern refers to group {group}, which {problem}; JavaScript would remember other text.",
    remedy: "Refer only to a group that stands earlier and always takes part, or leave the rule to the server.",
  },
  "pattern-empty-loop": {
    severity: "server-only",
    message: "its pattern repeats a part that tries the empty text first, where .NET stops and JavaScript goes on.",
    remedy: "Make the repeated part match at least one character, or end the pattern with \\z.",
  },
  "pattern-too-large": {
    severity: "server-only",
    message: "its pattern has more than {limit}.",
    remedy: "Split it into several rules, or leave the rule to the server.",
  },
  "pattern-may-backtrack": {
    severity: "warning",
    message: "The pattern {pattern} can take exponential time, and a browser sets no time limit.",
    remedy: "Let each repeated part match a text in one way only: write (\\w+\\s)*\\w* in place of (\\w+\\s?)*.",
  },
} as const satisfies Entries;
