/** Between generated code and the packages that class-validator itself calls. */

/** Node gives some modules of `validator` as an object around their function, where bundlers give the function. */
export function defaultExportOf<T>(imported: T & { readonly default?: T }): T {
  return imported.default ?? imported;
}

type PhoneParser = (text: string, region?: string) => { readonly country?: string; isValid(): boolean } | undefined;

export function isPhoneNumberIn(parse: PhoneParser, value: unknown, region?: string): boolean {
  if (typeof value !== "string" || value.trim() !== value) return false;
  const number = parse(value, region);
  return number !== undefined && (!region || number.country === region) && number.isValid();
}
