import ko from "knockout";
import type { LanguageObserver } from "../../js/runtime/forms/index.js";

const switches = /* @__PURE__ */ ko.observable();

/** Makes a binding that shows a translated text follow the language. */
export const languageObservable: LanguageObserver = {
  read: () => switches(),
  changed: () => switches.valueHasMutated(),
};
