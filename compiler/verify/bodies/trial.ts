import type { Answer } from "../answer.js";
import type { Edit } from "./edits.js";
import type { Slot } from "./shape.js";

/** One body, as edits of a base, with the server's answer. */
export interface Trial {
  readonly edits: readonly Edit[];
  readonly answer: Answer;
}

/** The bodies that are derived from one base. */
export interface Series {
  readonly model: string;
  readonly base: unknown;
  readonly trials: readonly Trial[];
}

/** The trials in which one slot was edited. */
export interface Probe {
  readonly slot: Slot;
  readonly trials: readonly Trial[];
}
