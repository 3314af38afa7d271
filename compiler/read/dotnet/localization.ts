import type { LocalizationSettings, ProjectFacts } from "./declarations.js";
import { isMarked } from "./detection.js";

export interface Localization extends LocalizationSettings {
  /** Whether the texts in attributes are keys to resources. */
  readonly ofAnnotations: boolean;
  /** Set where MVC looks them up in a way that is not followed. */
  readonly isUnknown: boolean;
}

export function settleLocalization(given: LocalizationSettings, project: ProjectFacts, isMvc: boolean): Localization {
  const found = project.startup?.localization;
  const sharedResource = given.sharedResource ?? found?.sharedResource;
  const ofAnnotations = isMvc && (isMarked(project, "dataAnnotationsLocalization") || sharedResource !== undefined);
  const hasOtherProvider = isMarked(project, "localizerProvider") && sharedResource === undefined;
  const hasOtherFactory = isMarked(project, "otherLocalizers") && given.sharedResource === undefined;
  return {
    resourcesPath: given.resourcesPath ?? found?.resourcesPath,
    sharedResource,
    ofAnnotations,
    isUnknown: ofAnnotations && (hasOtherProvider || hasOtherFactory),
  };
}
