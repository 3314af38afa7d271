/** A set of names, written as one text. */
export function words(text: string): ReadonlySet<string> {
  return new Set(text.split(/\s+/));
}

export function capitalised(name: string): string {
  return name.charAt(0).toUpperCase() + name.slice(1);
}

export function uncapitalised(name: string): string {
  return name.charAt(0).toLowerCase() + name.slice(1);
}

/** Joins what is usable of any text into one name. */
export function identifierOf(text: string): string {
  const [first = "", ...rest] = text.split(/[^\p{ID_Continue}$]+/u).filter(Boolean);
  const name = first + rest.map(capitalised).join("");
  return /^[\p{ID_Start}$_]/u.test(name) ? name : `_${name}`;
}
