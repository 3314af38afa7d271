import type { LocalizationSettings, Startup } from "./application.js";

export interface Localization extends LocalizationSettings {
  /** Whether the texts in attributes are keys to resources. */
  readonly ofAnnotations: boolean;
  /** Set where the server looks them up in a way that is not followed. */
  readonly isUnknown: boolean;
}

/** `asker` is the pipeline that looks texts up, if any can: minimal APIs do from .NET 11 on. */
export function settleLocalization(
  given: LocalizationSettings,
  startup: Startup,
  asker: "mvc" | "minimal" | undefined,
): Localization {
  const { marks } = startup;
  const isMinimal = asker === "minimal";
  const found = isMinimal ? startup.minimalLocalization : startup.localization;
  const sharedResource = given.sharedResource ?? found?.sharedResource;
  const isAdded = isMinimal
    ? marks.has("localizers") || marks.has("otherLocalizers")
    : marks.has("dataAnnotationsLocalization");
  const ofAnnotations = asker !== undefined && (isAdded || sharedResource !== undefined);
  const hasOtherProvider =
    marks.has(isMinimal ? "minimalLocalizerProvider" : "localizerProvider") && sharedResource === undefined;
  const hasOtherFactory = marks.has("otherLocalizers") && given.sharedResource === undefined;
  return {
    resourcesPath: given.resourcesPath ?? found?.resourcesPath,
    sharedResource,
    ofAnnotations,
    isUnknown: ofAnnotations && (hasOtherProvider || hasOtherFactory),
  };
}
