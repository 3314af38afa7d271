import type { Target } from "../compiler/emit/target.js";
import { angular } from "./angular/index.js";
import { js } from "./js/index.js";
import { knockout } from "./knockout/index.js";

export const targets = { js, angular, knockout } as const satisfies Record<string, Target>;

export type TargetName = keyof typeof targets;
