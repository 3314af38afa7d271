/** The bits of System.Text.RegularExpressions.RegexOptions. */
export const RegexOptions = {
  IgnoreCase: 1,
  Multiline: 2,
  ExplicitCapture: 4,
  Compiled: 8,
  Singleline: 16,
  IgnorePatternWhitespace: 32,
  RightToLeft: 64,
  ECMAScript: 256,
  CultureInvariant: 512,
  NonBacktracking: 1024,
} as const;

export type Option = keyof typeof RegexOptions;

const inlineOptions: Readonly<Record<string, number>> = {
  i: RegexOptions.IgnoreCase,
  m: RegexOptions.Multiline,
  n: RegexOptions.ExplicitCapture,
  s: RegexOptions.Singleline,
  x: RegexOptions.IgnorePatternWhitespace,
};

export function hasOption(options: number, option: Option): boolean {
  return (options & RegexOptions[option]) !== 0;
}

/** Applies the letters of a group such as `(?i-m)`. */
export function withInlineOptions(options: number, letters: string): number {
  let result = options;
  let isOn = true;
  for (const letter of letters.toLowerCase()) {
    const bit = inlineOptions[letter];
    if (bit === undefined) isOn = letter === "+";
    else result = isOn ? result | bit : result & ~bit;
  }
  return result;
}
