/** The naming policies of System.Text.Json. Newtonsoft's strategies of the same names agree with them. */
export const namingPolicies = {
  none: (name) => name,
  camelCase,
  snakeCaseLower: (name) => separate(name, "_").toLowerCase(),
  snakeCaseUpper: (name) => separate(name, "_").toUpperCase(),
  kebabCaseLower: (name) => separate(name, "-").toLowerCase(),
  kebabCaseUpper: (name) => separate(name, "-").toUpperCase(),
} as const satisfies Record<string, (name: string) => string>;

export type Naming = keyof typeof namingPolicies;

/** Leading capitals are lowered, but for the last of several if anything follows: `URLValue` gives `urlValue`. */
export function camelCase(name: string): string {
  if (/^[A-Z][a-z]/.test(name)) return name.charAt(0).toLowerCase() + name.slice(1);
  return name.replace(/^\p{Lu}(?:\p{Lu}(?=\p{Lu}|$))*/u, (capitals) => capitals.toLowerCase());
}

function separate(name: string, separator: string): string {
  return name.replace(/(?<=[\p{Ll}\p{Nd}])(?=\p{Lu})|(?<=\p{Lu})(?=\p{Lu}\p{Ll})/gu, separator);
}

/** `FirstName` gives `First Name`, and `HTTPCode` gives `HTTP Code`. */
export function splitAtCapitals(name: string): string {
  return separate(name, " ");
}
