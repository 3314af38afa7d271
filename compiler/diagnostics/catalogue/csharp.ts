import type { Entries } from "../entry.js";

export const csharp = {} as const satisfies Entries;
