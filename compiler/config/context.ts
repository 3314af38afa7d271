import type { Diagnostics } from "../diagnostics/index.js";
import type { PlaceOfKey } from "./places.js";
import { suggestionFor } from "./suggestion.js";

/** What it takes to apply a part of the config, and to say what is wrong with it. */
export interface ConfigContext {
  readonly cwd: string;
  readonly placeOfKey: PlaceOfKey;
  readonly diagnostics: Diagnostics;
}

/** An entry that matches nothing is a slip, or has outlived what it was about. */
export function reportUnused(
  section: "rules" | "rename" | "dotnet.models",
  key: string,
  known: readonly string[],
  { placeOfKey, diagnostics }: ConfigContext,
): void {
  const details = { key, what: section === "rules" ? "rule" : "type", suggestion: suggestionFor(key, known) };
  diagnostics.report("config-entry-unused", placeOfKey([...section.split("."), key]), details);
}
