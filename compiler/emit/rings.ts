/**
 * Gives two nodes of a graph the same leader exactly if each leads to the other. This is Kosaraju's algorithm,
 * without recursion, since a chain of models can be longer than the stack is deep.
 */
export function ringLeaders<Node>(edges: ReadonlyMap<Node, readonly Node[]>): Map<Node, Node> {
  const sources = new Map(Array.from(edges.keys(), (node): [Node, Node[]] => [node, []]));
  for (const [source, targets] of edges) for (const target of targets) sources.get(target)?.push(source);

  const leaders = new Map<Node, Node>();
  for (const leader of inFinishingOrder(edges).reverse()) {
    const pending = [leader];
    for (const node of pending) {
      if (leaders.has(node)) continue;
      leaders.set(node, leader);
      for (const source of sources.get(node) ?? []) pending.push(source);
    }
  }
  return leaders;
}

/** The order in which a depth-first search leaves the nodes. */
function inFinishingOrder<Node>(edges: ReadonlyMap<Node, readonly Node[]>): Node[] {
  const finished: Node[] = [];
  const seen = new Set<Node>();
  const stack = Array.from(edges.keys(), (node) => ({ node, isLeaving: false }));
  for (let visit = stack.pop(); visit; visit = stack.pop()) {
    const { node, isLeaving } = visit;
    if (isLeaving) finished.push(node);
    if (seen.has(node)) continue;
    seen.add(node);
    stack.push({ node, isLeaving: true });
    for (const target of edges.get(node) ?? []) stack.push({ node: target, isLeaving: false });
  }
  return finished;
}
