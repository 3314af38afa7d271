import type { Entries } from "../entry.js";

export const patterns = {} as const satisfies Entries;
