/**
 * Decides whether JavaScript remembers the same text for a group as .NET. JavaScript forgets a group on each round of
 * a loop around it, drops a last round that is empty, and lets a reference to an unmatched group match nothing.
 */
import { serverOnly } from "../../../diagnostics/index.js";
import { refuse, refuseConstruct } from "./faults.js";
import { canBeEmpty, childrenOf, type Node, type Reference } from "./tree.js";

/** The nodes from the root down to one of them. */
type Path = readonly Node[];

function pathsTo(node: Node, isWanted: (node: Node) => boolean, above: Path = []): Path[] {
  const path = [...above, node];
  const below = childrenOf(node).flatMap((child) => pathsTo(child, isWanted, path));
  return isWanted(node) ? [path, ...below] : below;
}

const looksBehind = (node: Node): boolean => node.kind === "look" && node.behind;
const loops = (node: Node): boolean => node.kind === "repeat" && node.max > 1;

/** Refuses what cannot be exact, and gives the references whose group may not have matched. */
export function checkReferences(tree: Node): ReadonlySet<Node> {
  const captures = pathsTo(tree, (node) => node.kind === "capture");
  const uncertain = new Set<Node>();
  // An atomic group is written with a reference.
  for (const path of pathsTo(tree, (node) => node.kind === "reference" || node.kind === "atomic")) {
    if (path.some(looksBehind)) refuseConstruct("a reference or an atomic group inside a look-behind");
    const node = path.at(-1);
    if (node?.kind === "reference" && !isCertain(node, path, captures)) uncertain.add(node);
  }
  return uncertain;
}

function isCertain({ group, asks }: Reference, path: Path, captures: readonly Path[]): boolean {
  const fail = (problem: string): never => refuse(serverOnly("pattern-reference", { group, problem }));
  const [capture, twin] = captures.filter((candidate) => {
    const node = candidate.at(-1);
    return node?.kind === "capture" && node.group === group;
  });
  if (twin) fail("is declared twice");
  const fork = capture ? forkBefore(capture, path) : undefined;
  if (!capture || fork === undefined) return fail("does not stand before the reference");

  let certain = true;
  for (const node of capture.slice(fork).reverse()) {
    if (node.kind === "look" && (node.behind || node.negated)) fail("lies in a look-behind or a negative look-ahead");
    if (node.kind === "repeat" && node.min < node.max && canBeEmpty(node.body))
      fail("lies in a loop that may be empty");
    if (loops(node) && !certain) fail("a loop may skip");
    if (node.kind === "alternation" || (node.kind === "repeat" && node.min === 0)) certain = false;
  }
  if (!certain && capture.slice(0, fork).some(loops)) fail("a loop may skip");
  // Only by its text can JavaScript tell whether a group has matched.
  if ((!certain || asks !== "text") && capture.slice(-1).some(canBeEmpty)) fail("may be both empty and unmatched");
  return certain;
}

/** How many nodes two paths share, if they part in a sequence and the first one comes first there. */
function forkBefore(first: Path, second: Path): number | undefined {
  const fork = first.findIndex((node, index) => node !== second[index]);
  const [parent, early, late] = [first[fork - 1], first[fork], second[fork]];
  if (parent?.kind !== "sequence" || !early || !late) return undefined;
  return parent.items.indexOf(early) < parent.items.indexOf(late) ? fork : undefined;
}
