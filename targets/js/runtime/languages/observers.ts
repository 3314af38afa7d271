/** Ties texts to a framework's signals, so that what shows a label is drawn again in another language. */
export interface LanguageObserver {
  /** Called whenever a translated text is read. */
  readonly read?: () => unknown;
  readonly changed: () => void;
}

export const languageObservers = /* @__PURE__ */ new Set<LanguageObserver>();
