// Stands for ts-morph in the bundle, beside which the build puts this file.
import { createRequire } from "node:module";

export const ts = createRequire(import.meta.url)("./typescript.cjs");
