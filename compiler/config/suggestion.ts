/** A "did you mean" with a space after it, or nothing if no candidate is near. */
export function suggestionFor(given: string, candidates: readonly string[]): string {
  const nearest = nearestTo(given, candidates).find(
    ({ candidate, distance }) => distance <= Math.max(2, candidate.length / 3) && distance < given.length,
  );
  return nearest ? `Did you mean "${nearest.candidate}"? ` : "";
}

/** All the candidates, the nearest first. */
export function nearestTo(given: string, candidates: readonly string[]): { candidate: string; distance: number }[] {
  return candidates
    .map((candidate) => ({ candidate, distance: distance(given.toLowerCase(), candidate.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance);
}

/** The fewest letters to add, drop or replace. */
function distance(from: string, to: string): number {
  let row = Array.from({ length: to.length + 1 }, (_, length) => length);
  for (const letter of from) {
    const above = row;
    let left = Number.POSITIVE_INFINITY;
    row = above.map((straight, at) => {
      const diagonal = (above[at - 1] ?? Number.POSITIVE_INFINITY) + (letter === to[at - 1] ? 0 : 1);
      left = Math.min(straight + 1, left + 1, diagonal);
      return left;
    });
  }
  return row.at(-1) ?? 0;
}
