const mostNamesShown = 5;

/** The first few names in order, and how many others there are. */
export function nameList(names: Iterable<string>): string {
  const all = [...new Set(names)].sort();
  const more = all.length > mostNamesShown ? ` and ${all.length - mostNamesShown} more` : "";
  return all.slice(0, mostNamesShown).join(", ") + more;
}
