/** A set of names, written as one text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(" "));
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalised(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}
