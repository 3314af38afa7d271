import { readFileSync } from "node:fs";
import { expect, test } from "vitest";
import { answerOf, compare, questions } from "./questions.js";
import { recordedTexts, recording } from "./texts.js";

const recorded = JSON.parse(readFileSync(recording, "utf8"));

/** Half the texts have slips, and nearly any slip in a date makes a spelling that only the server judges. */
const mostLeft = { date: 0.65, day: 0.65, time: 0.65 };

test.each(Object.keys(questions))("the parser for %s answers as .NET did, and leaves little to the server", (topic) => {
  const texts = recorded[topic].map(([text]) => text);
  const answers = recorded[topic].map((row) => row.slice(1));
  expect(texts, "Run node test/parsers/record.js.").toEqual(recordedTexts(topic));
  const { wrong, left } = compare(topic, texts, answers);
  expect(wrong).toEqual([]);
  expect(left).toBeLessThan(mostLeft[topic] ?? 0.25);
});

test.each(["/etc/hosts", "C:\\temp", "file:///a"])("whether %s is an absolute Uri is left to the server", (text) => {
  expect(answerOf(questions.uri[0], text)).toBeUndefined();
});

test.each(["2020-02-29", "2020-02-29T13:05", "2020-02-29T13:05:09.123Z", "2/30/2020", "1/2/2020 9:05 PM", "soon", ""])(
  "whether %j is a DateTime is decided in the browser",
  (text) => {
    expect(answerOf(questions.date[0], text)).not.toBeUndefined();
  },
);
