import type { Entries } from "../entry.js";

export const typescript = {} as const satisfies Entries;
