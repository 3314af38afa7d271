// Measured on .NET 10 by `npm run record:patterns`. Do not edit.
import { type Rewrite, unicodeClass } from "./unicode.js";

/** .NET's `\s`. */
export const unicodeSpaces: Rewrite = /* @__PURE__ */ unicodeClass("s", "9 5 i 1 2s 1 q 1 4bj 1 1vj b t 2 5 1 1b 1 334 1");
