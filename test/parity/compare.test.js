import { expect, test } from "vitest";
import { differences } from "./compare.js";

const errors = (list) => list.map((text) => ({ path: text.split(": ")[0], message: text.split(": ")[1] }));

function compare(outcome, theirs, ours, mayMiss) {
  return differences({ outcome, errors: errors(theirs) }, { valid: ours.length === 0, errors: errors(ours) }, mayMiss);
}

test.each([
  ["the order of different paths", "refused", ["a: x", "b: y"], ["b: y", "a: x"]],
  ["our words for a conversion", "unbound", ["a: "], ["a: x", "b: y"]],
  ["the letter case of a parser's path", "unbound", ["AGE: "], ["age: x"]],
  ["a missing member, which the parser files at its owner", "unbound", ["a: "], ["a.b: x"]],
  ["a later item than a parser names", "unbound", ["a[0]: "], ["a[1]: x"]],
  ["any refusal where the server throws", "threw", [": TypeError"], ["a: x"]],
])("allows %s", (_, ...sides) => {
  expect(compare(...sides)).toEqual([]);
});

test.each([
  ["accepted", [], ["a: x"], ["only the client says a: x"]],
  ["refused", ["a: x"], [], ["only the server says a: x"]],
  ["refused", ["a: x"], ["a: X"], ["only the server says a: x", "only the client says a: X"]],
  ["refused", ["a: x"], ["A: x"], ["only the server says a: x", "only the client says A: x"]],
  ["refused", ["a: x", "a: x"], ["a: x"], ["only the server says a: x"]],
  ["refused", ["a: x", "a: y"], ["a: y", "a: x"], ["the order differs at a"]],
  ["unbound", ["a: "], ["ab: x"], ["only the server cannot convert a"]],
  ["unbound", ["a[1]: "], ["a[0]: x"], ["only the server cannot convert a[1]"]],
  ["unbound", [": "], [], ["only the server cannot convert (model)"]],
  ["threw", [": TypeError"], [], ["the client accepts what the server throws on"]],
])("tells %s %j from %j", (outcome, theirs, ours, expected) => {
  expect(compare(outcome, theirs, ours)).toEqual(expected);
});

test.each([
  ["refused", ["remote: x"], [], []],
  ["refused", ["remote: x"], ["hidden: y"], []],
  ["refused", ["remote: x", "a: y"], [], ["only the server says a: y"]],
  ["refused", ["a: x"], ["a: x", "remote: y"], ["only the client says remote: y"]],
  ["refused", ["remote: x", "a: y", "a: z"], ["a: z", "a: y"], ["the order differs at a"]],
  ["refused", ["remote: x", "a: y"], ["a: y", "remote: z"], []],
  ["accepted", [], ["remote: x"], ["only the client says remote: x"]],
])("with a server-only rule, compares %s %j to %j", (outcome, theirs, ours, expected) => {
  expect(compare(outcome, theirs, ours, (path) => path === "remote")).toEqual(expected);
});
