/** What a target framework's name says of the server's version, and how the versions differ. See docs/versions.md. */
import type { Diagnostics } from "../../diagnostics/index.js";
import { call } from "../../model/build.js";
import type { Expression, SourcePosition } from "../../model/index.js";
import type { Profile } from "./profiles.js";

/** The version of .NET Framework as three digits, such as 472. Undefined for any other .NET. */
export function frameworkVersion(targetFramework = ""): number | undefined {
  const digits = /^net([2-4]\d\d?)$/.exec(targetFramework)?.[1];
  return digits === undefined ? undefined : Number(digits.padEnd(3, "0"));
}

/** The version that a server is taken to have if nothing names one. */
export const defaultDotnetVersion = 10;

/** The major version of .NET or .NET Core, such as 8. Undefined for .NET Framework and .NET Standard. */
export function dotnetVersion(targetFramework = ""): number | undefined {
  const name = targetFramework.trim().toLowerCase();
  // NuGet reads `net8` as `net8.0`, but `net4.8` and `net10` as versions of .NET Framework.
  const major = /^netcoreapp(\d+)\.\d/.exec(name) ?? /^net([5-9](?!\d)|[1-9]\d(?=\.\d))/.exec(name);
  return major ? Number(major[1]) : undefined;
}

/** The versions of ASP.NET Core whose answers are confirmed on the real server. */
const oldestFollowed = 8;
const newestFollowed = 11;

/** Warns of each version that is not followed. `targetFramework` may be a list, as in `net6.0;net8.0-windows`. */
export function reportUnfollowedVersion(
  targetFramework: string | undefined,
  source: SourcePosition | undefined,
  diagnostics: Diagnostics,
): void {
  for (const name of new Set(targetFramework?.split(";").map((each) => each.trim()))) {
    const version = dotnetVersion(name);
    if (version === undefined || (version >= oldestFollowed && version <= newestFollowed)) continue;
    diagnostics.report("dotnet-version-not-followed", source, {
      targetFramework: name,
      oldest: oldestFollowed,
      newest: newestFollowed,
      nearest: version < oldestFollowed ? oldestFollowed : newestFollowed,
    });
  }
}

export interface VersionedServer {
  readonly engine: Profile["engine"];
  readonly version: number;
}

/** Minimal APIs got `AddValidation` in .NET 10, and much of it was rewritten for 11. */
export function isMinimal10({ engine, version }: VersionedServer): boolean {
  return engine === "minimal" && version <= 10;
}

export function isMinimal11({ engine, version }: VersionedServer): boolean {
  return engine === "minimal" && version >= 11;
}

/** Before .NET 9, the bits that Base64's padding leaves over did not have to be zero. */
export function ignoresUnusedBase64Bits({ version }: VersionedServer): boolean {
  return version < 9;
}

/** From .NET 11, `Math.Round` and conversions between `double` and `decimal` work on a number's exact value. */
export function hasExactFloats({ version }: VersionedServer): boolean {
  return version >= 11;
}

export function decimalAsDouble(value: Expression, server: VersionedServer): Expression {
  return hasExactFloats(server) ? call({ kind: "global", name: "Number" }, value) : call("decimalToDouble", value);
}

/** Before .NET 9, System.Text.Json wants seconds in a time, and takes no comma after the last name of an enum. */
export function hasStrictJsonSpellings({ version }: VersionedServer): boolean {
  return version < 9;
}

/** From .NET 11, `2026-12-31T24:00:00` is the start of the next day. */
export function readsEndOfDay({ version }: VersionedServer): boolean {
  return version >= 11;
}
