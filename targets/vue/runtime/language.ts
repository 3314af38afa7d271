import { shallowRef, triggerRef } from "vue";
import type { LanguageObserver } from "../../js/runtime/forms/index.js";

const switches = /* @__PURE__ */ shallowRef();

/** Makes a template that shows a translated text follow the language. */
export const languageRef: LanguageObserver = {
  read: () => switches.value,
  changed: () => triggerRef(switches),
};
