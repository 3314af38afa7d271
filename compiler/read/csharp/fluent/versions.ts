import type { Project } from "../project/project.js";

/** Where earlier versions of FluentValidation differ from 12, and the version from which each is as in 12. */
const since = {
  /** Before, `EmailAddress` went by a pattern unless it was told otherwise. */
  emailByAtSign: "9.0.0",
  /** Before, `RuleForEach` took each validator through all the items, and a stop came between validators. */
  itemByItem: "10.0.0",
  /** Before, `AddFailure` took a name as the whole path, and a message as it stood. */
  failuresInContext: "10.0.0",
  /** Before, `Address.City` was called "Address. City". */
  labelsWithoutDots: "10.0.0",
  /** Before, a range also gave its value as `{Value}`. */
  onlyPropertyValue: "10.0.0",
  pathPlaceholder: "11.7.0",
  /** Before, `{Digits}` counted the digits before the point, which came to less than none for 0.01. */
  digitsAtLeastZero: "10.3.1",
  digitsInTotal: "11.9.2",
} as const;

export type Features = Readonly<Record<keyof typeof since, boolean>>;

/** `FluentValidation.AspNetCore` brings the library of its own version, or a later one. */
export function versionAmong(projects: readonly Project[]): string | undefined {
  const versionOf = (name: string): string | undefined =>
    projects.map(({ packageVersions }) => packageVersions.get(name)).find(Boolean);
  return (
    versionOf("FluentValidation") ??
    versionOf("FluentValidation.DependencyInjectionExtensions") ??
    versionOf("FluentValidation.AspNetCore")
  );
}

/** A version that is not known, or floats, counts as the latest that it may be. */
export function featuresOf(version = ""): Features {
  const written = /\d+(?:\.\d+){0,2}/.exec(version)?.[0].split(".") ?? [];
  const full = [0, 1, 2].map((index) => written[index] ?? "999").join(".");
  const has = (first: string): boolean => full.localeCompare(first, "en", { numeric: true }) >= 0;
  return Object.fromEntries(Object.entries(since).map(([name, first]) => [name, has(first)])) as Features;
}
