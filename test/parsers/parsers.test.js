import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerOf, compare, questions } from "./questions.js";
import { recordedTexts, recording } from "./texts.js";

const recorded = JSON.parse(readFileSync(recording, "utf8"));

test.each(Object.keys(questions))("the parser for %s answers as .NET did, and leaves little to the server", (topic) => {
  const texts = recorded[topic].map(([text]) => text);
  const answers = recorded[topic].map((row) => row.slice(1));
  expect(texts, "Run node test/parsers/record.js.").toEqual(recordedTexts(topic));
  const { wrong, left } = compare(topic, texts, answers);
  expect(wrong).toEqual([]);
  expect(left).toBeLessThan(0.25);
});

test.each(["/etc/hosts", "C:\\temp", "file:///a"])("whether %s is an absolute Uri is left to the server", (text) => {
  expect(answerOf(questions.uri[0], text)).toBeUndefined();
});
