import type { Entries } from "../entry.js";

export const dotnet = {} as const satisfies Entries;
