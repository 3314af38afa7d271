import { signal, untracked } from "@angular/core";
import type { LanguageObserver } from "../../js/runtime/forms/index.js";

const switches = /* @__PURE__ */ signal(0);

/**
 * Makes a template that shows a translated text follow the language, also without zone.js. Reactive forms have its
 * like, since neither target's output may need the other's folder, and the js runtime knows no framework.
 */
export const languageSignal: LanguageObserver = {
  read: switches,
  changed: () => untracked(() => switches.update((count) => count + 1)),
};
