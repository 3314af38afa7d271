import type { Target } from "../compiler/emit/target.js";
import { js } from "./js/index.js";

export const targets = { js } as const satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;
