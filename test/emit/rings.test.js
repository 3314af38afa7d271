import fc from "fast-check";
import { expect, test } from "vitest";
import { ringLeaders } from "../../compiler/emit/rings.js";

test("two nodes share a leader exactly if each leads to the other", () => {
  const graphs = fc.array(fc.array(fc.nat(7), { maxLength: 3 }), { minLength: 8, maxLength: 8 });
  const agrees = (targets) => {
    const reached = targets.map((_, start) => {
      const all = new Set([start]);
      for (const node of all) for (const target of targets[node]) all.add(target);
      return all;
    });
    const leaders = ringLeaders(new Map(targets.entries()));
    return reached.every((fromA, a) =>
      reached.every((fromB, b) => (leaders.get(a) === leaders.get(b)) === (fromA.has(b) && fromB.has(a))),
    );
  };
  fc.assert(fc.property(graphs, agrees), { seed: 8, numRuns: 500 });
});

test("a ring may be longer than the stack is deep", () => {
  const length = 50_000;
  const edges = new Map(Array.from({ length }, (_, node) => [node, [(node + 1) % length]]));
  expect(new Set(ringLeaders(edges).values()).size).toBe(1);
});
