/** UTF-16 units, from the first to the last inclusive. */
export type Range = readonly [first: number, last: number];

/** What the functions here return is sorted, with gaps between its ranges; they accept any list. */
export type Ranges = readonly Range[];

const lastUnit = 0xffff;

export const everyUnit: Ranges = [[0, lastUnit]];

export function single(unit: number): Range {
  return [unit, unit];
}

export function unitsIn(text: string): Ranges {
  return text.split("").map((character) => single(character.charCodeAt(0)));
}

export function union(...sets: Ranges[]): Ranges {
  const merged: [number, number][] = [];
  for (const [first, last] of sets.flat().sort(([a], [b]) => a - b)) {
    const previous = merged.at(-1);
    if (previous && first <= previous[1] + 1) previous[1] = Math.max(previous[1], last);
    else merged.push([first, last]);
  }
  return merged;
}

export function complement(set: Ranges): Ranges {
  const gaps: Range[] = [];
  let next = 0;
  for (const [first, last] of union(set)) {
    if (first > next) gaps.push([next, first - 1]);
    next = last + 1;
  }
  return next > lastUnit ? gaps : [...gaps, [next, lastUnit]];
}

export function subtract(set: Ranges, removed: Ranges): Ranges {
  return complement(union(complement(set), removed));
}

export function includes(set: Ranges, unit: number): boolean {
  return set.some(([first, last]) => first <= unit && unit <= last);
}

/** Reads the lengths of the stretches that lie outside and inside a set, by turns, in base 36. */
export function decodeRuns(runs: string): Ranges {
  const ranges: Range[] = [];
  let start = 0;
  runs.split(" ").forEach((run, index) => {
    const end = start + Number.parseInt(run, 36);
    if (index % 2 === 1) ranges.push([start, end - 1]);
    start = end;
  });
  return ranges;
}

export function encodeRuns(set: Ranges): string {
  return union(set)
    .flatMap(([first, last], index, all) => [first - (all[index - 1]?.[1] ?? -1) - 1, last - first + 1])
    .map((run) => run.toString(36))
    .join(" ");
}
