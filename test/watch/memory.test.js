import { expect, test } from "vitest";
import { Memory } from "../../compiler/memory/index.js";
import { isSame } from "../../compiler/memory/same.js";

/** Each call of `run` gives the names of the results that were worked out, and the effects that took place. */
function chain() {
  const memory = new Memory();
  let log;
  const recall = (name, input, work) =>
    memory.recall(name, input, () => {
      log.push(name);
      work?.();
    });
  return (input, { isPassing = false } = {}) => {
    log = [];
    memory.beginRun();
    const inner = () =>
      recall("inner", input, () => {
        if (isPassing) memory.holdsForThisRun();
        memory.perform(() => log.push("effect"));
      });
    inner();
    recall("outer", undefined, inner);
    recall("apart", undefined);
    return log.join(" ");
  };
}

test("a result is worked out again only when its input differs, or a result that it used", () => {
  const run = chain();
  expect(run({ a: [1] })).toBe("inner effect outer effect apart");
  expect(run({ a: [1] })).toBe("effect effect");
  expect(run({ a: [2] })).toBe("inner effect outer effect");
});

test("a result that holds for one run takes those that used it along", () => {
  const run = chain();
  run(1, { isPassing: true });
  expect(run(1)).toBe("inner effect outer effect");
  expect(run(1)).toBe("effect effect");
});

test("work that asked for an absent key is done again, since the key may have come", () => {
  const memory = new Memory();
  const answer = (values) => {
    memory.beginRun();
    const noted = memory.noted("values", new Map(values));
    return memory.recall("answer", undefined, () => noted.get("key"));
  };
  expect([[], [["key", 1]], [["key", 2]], []].map(answer)).toEqual([undefined, 1, 2, undefined]);
});

class Secret {
  #value;
  constructor(value) {
    this.#value = value;
  }
  get value() {
    return this.#value;
  }
}

test.each([
  [{ a: new Map([[1, new Set([2n])]]) }, { a: new Map([[1, new Set([2n])]]) }, true],
  [[Number.NaN], [Number.NaN], true],
  [{ a: 1, b: 2 }, { b: 2, a: 1 }, false],
  [{ a: undefined }, {}, false],
  [[], {}, false],
  [new Secret(1), new Secret(2), false],
])("%o and %o are the same: %s", (a, b, expected) => {
  expect([isSame(a, b), isSame(b, a)]).toEqual([expected, expected]);
});
