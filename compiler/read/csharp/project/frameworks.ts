/** Target framework monikers, such as `net10.0`, `net472` and `netstandard2.0`. */

type Family = "framework" | "standard" | "core";

interface Framework {
  readonly family: Family;
  readonly version: readonly number[];
  readonly platform: string | undefined;
}

const oldVersions: Readonly<Record<Family, string>> = {
  framework: "2.0 3.0 3.5 4.0 4.5 4.5.1 4.5.2 4.6 4.6.1 4.6.2 4.7 4.7.1 4.7.2 4.8 4.8.1",
  standard: "1.0 1.1 1.2 1.3 1.4 1.5 1.6 2.0 2.1",
  core: "1.0 1.1 2.0 2.1 2.2 3.0 3.1",
};

function parse(moniker: string): Framework | undefined {
  const [, prefix, digits, platform] =
    /^net(standard|coreapp|)(\d\d?\.\d|\d{2,3})(?:-([a-z]+).*)?$/i.exec(moniker) ?? [];
  if (digits === undefined) return undefined;
  const family = prefix === "standard" ? "standard" : digits.includes(".") ? "core" : "framework";
  return { family, version: digits.split(family === "framework" ? "" : ".").map(Number), platform };
}

export function compareVersions(a: readonly number[], b: readonly number[]): number {
  return [0, 1, 2, 3].map((index) => (a[index] ?? 0) - (b[index] ?? 0)).find(Boolean) ?? 0;
}

const identifiers: Readonly<Record<Family, string>> = {
  framework: ".NETFramework",
  standard: ".NETStandard",
  core: ".NETCoreApp",
};

/** As MSBuild spells it: `.NETCoreApp` and `10.0`. */
export function identityOf(moniker: string): { identifier: string; version: string } | undefined {
  const framework = parse(moniker);
  return framework && { identifier: identifiers[framework.family], version: framework.version.join(".") };
}

/** Such as `windows`; empty for any platform. */
export function platformOf(moniker: string): string {
  return parse(moniker)?.platform ?? "";
}

/** Of a project's several frameworks, the one that a server most likely runs on. */
export function newestOf(monikers: readonly string[]): string | undefined {
  const rank = (moniker: string): number[] => {
    const { family = "standard", version = [] } = parse(moniker) ?? {};
    return [["standard", "framework", "core"].indexOf(family), ...version];
  };
  return monikers.toSorted((a, b) => compareVersions(rank(b), rank(a)))[0];
}

export function isCompatible(moniker: string, required: string): boolean {
  const [own, other] = [parse(moniker), parse(required)];
  if (!own || !other) return false;
  if (own.family === other.family) return compareVersions(own.version, other.version) >= 0;
  return other.family === "standard" && (own.family === "core" || compareVersions(other.version, [2, 0]) <= 0);
}

/** The preprocessor symbols that the SDK defines for a framework. */
export function symbolsOf(moniker: string): string[] {
  const framework = parse(moniker);
  if (!framework) return [];
  const { family, version, platform } = framework;
  const [major = 0] = version;
  const symbol = (numbers: readonly number[]): string => {
    if (family === "framework") return `NET${numbers.join("")}`;
    return `${family === "standard" ? "NETSTANDARD" : (numbers[0] ?? 0) < 5 ? "NETCOREAPP" : "NET"}${numbers.join("_")}`;
  };
  const isModern = family === "core" && major >= 5;
  const versions = [
    ...oldVersions[family].split(" ").map((text) => text.split(".").map(Number)),
    ...Array.from({ length: isModern ? major - 4 : 0 }, (_, index) => [index + 5, 0]),
  ];
  return [
    { framework: "NETFRAMEWORK", standard: "NETSTANDARD", core: "NETCOREAPP" }[family],
    ...(isModern ? ["NET"] : []),
    ...(platform ? [platform.toUpperCase()] : []),
    symbol(version),
    ...versions.filter((other) => compareVersions(other, version) <= 0).map((other) => `${symbol(other)}_OR_GREATER`),
  ];
}
