// Measured on .NET 10 by `npm run record:patterns`. Do not edit.
import { type Rewrite, unicodeClass } from "./unicode.js";

/** .NET's `\d`. */
export const unicodeDigits: Rewrite = /* @__PURE__ */ unicodeClass("d", "1c a 17q a 3q a 5i a bg a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 3a a 2o a 3a a 1y a 7q a 1y a 1fq a 12 a 8c a 3k a 4m a 6 a 52 a 2e a 3q a 6 a r7q a iu a 12 a 5i a m a 2e a ba a geu a");
