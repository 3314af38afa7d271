import { complement, everyUnit, includes, type Ranges, subtract, union } from "./ranges.js";
import { type NamedClass, shorthand } from "./unicode.js";

/** A pattern with its options applied, so that each node means the same wherever it stands. */
export type Node = CharacterSet | Anchor | Sequence | Alternation | Repeat | Capture | Atomic | Look | Reference;

/** Matches one UTF-16 unit. */
export interface CharacterSet {
  readonly kind: "set";
  /** In the order in which they were written. */
  readonly ranges: Ranges;
  readonly classes: readonly (NamedClass & { readonly negated: boolean })[];
  readonly negated: boolean;
  /** Taken away after negation. */
  readonly minus?: CharacterSet;
}

export interface Anchor {
  readonly kind: "anchor";
  /** `lastLineEnd` is .NET's `$`: the end, or just before a final line feed. */
  readonly at: "start" | "end" | "lastLineEnd" | "lineStart" | "lineEnd" | "boundary" | "nonBoundary";
}

export interface Sequence {
  readonly kind: "sequence";
  readonly items: readonly Node[];
}

export interface Alternation {
  readonly kind: "alternation";
  readonly items: readonly Node[];
}

export interface Repeat {
  readonly kind: "repeat";
  readonly body: Node;
  readonly min: number;
  readonly max: number;
  readonly lazy: boolean;
}

/** Only a group that something refers to is kept as one. */
export interface Capture {
  readonly kind: "capture";
  readonly group: number;
  readonly body: Node;
}

export interface Atomic {
  readonly kind: "atomic";
  readonly body: Node;
}

export interface Look {
  readonly kind: "look";
  readonly behind: boolean;
  readonly negated: boolean;
  readonly body: Node;
}

/** Matches a group's text again, or only asserts that the group has or has not matched. */
export interface Reference {
  readonly kind: "reference";
  readonly group: number;
  readonly asks: "text" | "matched" | "unmatched";
}

export function setOf(ranges: Ranges, negated = false): CharacterSet {
  return { kind: "set", ranges, classes: [], negated };
}

export const anyUnit: CharacterSet = setOf(everyUnit);

export function anchor(at: Anchor["at"]): Anchor {
  return { kind: "anchor", at };
}

export function sequence(...parts: Node[]): Node {
  const items = parts.flatMap((part) => (part.kind === "sequence" ? part.items : [part]));
  return items.length === 1 && items[0] ? items[0] : { kind: "sequence", items };
}

export function alternation(items: readonly Node[]): Node {
  return items.length === 1 && items[0] ? items[0] : { kind: "alternation", items };
}

export function unitsOf(set: CharacterSet): Ranges {
  const listed = union(set.ranges, ...set.classes.map(({ units, negated }) => (negated ? complement(units) : units)));
  const units = set.negated ? complement(listed) : listed;
  return set.minus ? subtract(units, unitsOf(set.minus)) : units;
}

export function takes(set: CharacterSet, unit: number): boolean {
  const isListed =
    includes(set.ranges, unit) || set.classes.some((named) => includes(named.units, unit) !== named.negated);
  return isListed !== set.negated && !(set.minus && takes(set.minus, unit));
}

export function childrenOf(node: Node): readonly Node[] {
  return "items" in node ? node.items : "body" in node ? [node.body] : [];
}

/** The node and all below it, each before its children. */
export function nodesIn(node: Node, found: Node[] = []): Node[] {
  found.push(node);
  for (const child of childrenOf(node)) nodesIn(child, found);
  return found;
}

export function isAssertion(node: Node): boolean {
  return node.kind === "anchor" || node.kind === "look" || (node.kind === "reference" && node.asks !== "text");
}

/** Errs towards yes, as `canBeBlank` does. */
export function canBeEmpty(node: Node): boolean {
  return canDoWith(node, () => false);
}

/** `\s` takes what `char.IsWhiteSpace` does. */
const whiteSpace = shorthand("s")?.units ?? everyUnit;

export function canBeBlank(node: Node): boolean {
  const takesSpace = (set: CharacterSet): boolean => subtract(whiteSpace, complement(unitsOf(set))).length > 0;
  return canDoWith(node, takesSpace);
}

/** Whether it may match without any set but the given ones. */
function canDoWith(node: Node, isGiven: (set: CharacterSet) => boolean): boolean {
  if (node.kind === "set") return isGiven(node);
  if (node.kind === "alternation") return node.items.some((item) => canDoWith(item, isGiven));
  if (node.kind === "look" || (node.kind === "repeat" && node.min === 0)) return true;
  return childrenOf(node).every((child) => canDoWith(child, isGiven));
}
