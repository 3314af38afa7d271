/** What .NET servers do and JavaScript has no word for. */
export type DotnetBuiltin = never;
