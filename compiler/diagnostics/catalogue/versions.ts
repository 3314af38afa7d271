import type { Entries } from "../entry.js";

export const versions = {} as const satisfies Entries;
