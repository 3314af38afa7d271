import type { Message } from "./step.js";

/** The languages of a program's texts, by the names of their cultures. */
export interface Languages {
  /** That of the texts themselves. */
  readonly own: string;
  /** Those of their translations. */
  readonly others: readonly string[];
  /** The messages that live in the runtime, by how they read there. */
  readonly runtimeTexts: ReadonlyMap<string, Message>;
  /** By language, the texts that it shows untranslated. */
  readonly missing: ReadonlyMap<string, readonly string[]>;
}
