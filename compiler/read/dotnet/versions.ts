/** What a target framework's name says of the server's version. */

/** The version of .NET Framework as three digits, such as 472. Undefined for any other .NET. */
export function frameworkVersion(targetFramework = ""): number | undefined {
  const digits = /^net([2-4]\d\d?)$/.exec(targetFramework)?.[1];
  return digits === undefined ? undefined : Number(digits.padEnd(3, "0"));
}

/** The version that a server is taken to have if nothing names one. */
export const defaultDotnetVersion = 10;

/** The major version of .NET or .NET Core, such as 8. Undefined for .NET Framework and .NET Standard. */
export function dotnetVersion(targetFramework = ""): number | undefined {
  const major = /^net(?:coreapp)?(\d+)\.\d/.exec(targetFramework)?.[1];
  return major === undefined ? undefined : Number(major);
}
