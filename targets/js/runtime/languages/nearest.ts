/** For `de-AT`: that, else `de`, else any other German. If none that is wanted is offered, the first that is. */
export function nearestLanguage(wanted: string | readonly string[], offered: readonly string[]): string | undefined {
  for (const name of [wanted].flat()) {
    for (const parts = String(name).toLowerCase().split(/[-_]/); parts.length > 0; parts.pop()) {
      const start = parts.join("-");
      const found =
        offered.find((each) => each.toLowerCase() === start) ??
        offered.find((each) => each.toLowerCase().startsWith(`${start}-`));
      if (found) return found;
    }
  }
  return offered[0];
}
