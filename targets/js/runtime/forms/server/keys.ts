/** The ways in which servers spell a path and a name. */

const segmentPattern = /\[(?:"((?:\\.|[^"\\])*)"|'([^']*)'|([^\]]*))\]|([^.[\]]+)/g;

/** Splits `Lines[0].Sku`, `lines.0.sku` or `$['a.b']`. */
export function segmentsOf(key: string): string[] {
  const found = key.replace(/^\$(?=$|[.[])/, "").matchAll(segmentPattern);
  return Array.from(
    found,
    ([, double, single, bare, name]) => double?.replace(/\\(.)/g, "$1") ?? single ?? bare ?? name ?? "",
  );
}

/** Also takes a JSON pointer (RFC 6901), as `/lines/0/sku` or as the fragment `#/lines/0/sku`. */
export function segmentsOfKey(key: string): string[] {
  if (!/^(?:#?\/|#$)/.test(key)) return segmentsOf(key);
  const pointer = key.startsWith("#") ? decodedFragment(key) : key;
  const [, ...tokens] = pointer.split("/");
  return tokens.map((token) => token.replace(/~1/g, "/").replace(/~0/g, "~"));
}

function decodedFragment(fragment: string): string {
  try {
    return decodeURIComponent(fragment);
  } catch {
    return fragment;
  }
}

/** What `UnitPrice`, `unit_price` and `UNIT-PRICE` have in common. */
export function withoutNaming(name: string): string {
  return name.replace(/[-_]/g, "").toLowerCase();
}
