import type { Entries } from "../entry.js";

export const secrets = {
  "settings-left-out": {
    severity: "hint",
    message:
      "These types belong to the server's settings, and no endpoint receives them, so they are left out: {names}.",
    remedy: 'If a form edits one, give its exact name with --model, or under "models" in the config.',
  },
  "credential-in-output": {
    severity: "warning",
    message: "The value of {name} reaches the browser, and {sign} looks like a credential.",
    remedy: 'If it is secret, add "{name}" to "keepOnServer" in the config. If not, add it to "publicValues".',
  },
  "kept-name-unmatched": {
    severity: "warning",
    message: '"{name}" under keepOnServer matches nothing in the code that was read, so it keeps nothing back.',
    remedy: "Spell it as it is declared, as in Invite or Keys.Invite, or take it off the list.",
  },
  "kept-value-repeated": {
    severity: "warning",
    message:
      "keepOnServer covers {name}, but the same string is also written elsewhere, and reaches the browser from there.",
    remedy: "Search your code for the string, and use the constant in its place.",
  },
  "kept-field-name": {
    severity: "warning",
    message: "keepOnServer names {name}, so the client does not know what {member} is called in a request.",
    remedy: "Take the name off that list: a form that sends the field must hold its name.",
  },
  "kept-text": {
    severity: "warning",
    message: "keepOnServer names {name}, so the client uses the default text in place of this one.",
    remedy: "Take the name off that list to show the text in the browser.",
  },
} as const satisfies Entries;
