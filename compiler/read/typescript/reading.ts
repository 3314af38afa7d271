import type { Diagnostics } from "../../diagnostics/index.js";
import type { Memory } from "../../memory/index.js";
import type { ServerSettings } from "../reader.js";
import type { Carrier } from "./carry/carrier.js";
import type { ProjectEvaluator } from "./evaluate/evaluator.js";
import type { Value } from "./evaluate/values.js";
import type { I18nMessages } from "./i18n/index.js";
import type { Metadata } from "./metadata/metadata.js";
import type { Registration } from "./metadata/registration.js";
import type { PackageVersions } from "./project/versions.js";
import type { TypeResolver } from "./types/declared-type.js";
import type { Registry } from "./types/registry.js";

/** What the parts of the reader share during one run. */
export interface Reading {
  readonly settings: ServerSettings;
  readonly diagnostics: Diagnostics;
  readonly memory: Memory;
  readonly evaluator: ProjectEvaluator;
  readonly metadata: Metadata;
  readonly types: TypeResolver;
  readonly registry: Registry;
  readonly carrier: Carrier;
  readonly i18n: I18nMessages;
  readonly versions: PackageVersions;
  /** What the function of each `@Type` gives. One that maps a type would make another class on every call. */
  readonly typeFunctions: WeakMap<Registration, Value>;
}
