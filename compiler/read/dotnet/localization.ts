import type { Diagnostics } from "../../diagnostics/index.js";
import type { LocalizationSettings, ProjectFacts } from "./declarations.js";
import { isMarked } from "./detection.js";

export interface Localization extends LocalizationSettings {
  /** Whether the texts in attributes are keys to resources. */
  readonly ofAnnotations: boolean;
}

export function settleLocalization(
  given: LocalizationSettings,
  project: ProjectFacts,
  isMvc: boolean,
  diagnostics: Diagnostics,
): Localization {
  const found = project.startup?.localization;
  const sharedResource = given.sharedResource ?? found?.sharedResource;
  const ofAnnotations = isMvc && (isMarked(project, "dataAnnotationsLocalization") || sharedResource !== undefined);
  if (ofAnnotations && isMarked(project, "localizerProvider") && sharedResource === undefined) {
    diagnostics.report("localizer-unknown", undefined);
  }
  return { resourcesPath: given.resourcesPath ?? found?.resourcesPath, sharedResource, ofAnnotations };
}
