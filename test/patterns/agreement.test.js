import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { digestOf, recordedCases, recordingFile, writtenCases } from "./cases.js";
import { compare } from "./compare.js";

const cases = recordedCases();
const { digest, answers } = JSON.parse(readFileSync(recordingFile, "utf8"));
const outcomes = cases.map((entry, index) => compare(entry, answers[index]));
const having = (kind) => cases.filter((_, index) => outcomes[index].some((outcome) => outcome.kind === kind));

test("the recording answers these cases (else run npm run record:patterns)", () => {
  expect(digestOf(cases)).toBe(digest);
});

test("every translation gives .NET's verdict on every input", () => {
  expect(outcomes.flat().filter(({ kind }) => kind === "fault")).toEqual([]);
  expect(having("exact").length).toBeGreaterThan(600);
});

test("of the written patterns, only these stay on the server", () => {
  const written = new Set(writtenCases().map(({ pattern }) => pattern));
  const refused = having("refused").map(({ pattern }) => pattern);
  expect(refused.filter((pattern) => written.has(pattern))).toEqual([
    "(|a)*",
    "(?:a*?)+",
    "(?:(a)|b)+\\1",
    "(\\1a|b)+",
    "(a*)+\\1",
    "(?i)(a)\\1",
    "^(?:(?<o>\\()|(?<-o>\\)))*$",
  ]);
});
