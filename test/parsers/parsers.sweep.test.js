import { expect, test } from "vitest";
import { askProbe, buildProbe } from "./probe.js";
import { compare, questions } from "./questions.js";
import { textsFor } from "./texts.js";

test.each([8, 9, 10])("the parsers answer as .NET %i does", (version) => {
  buildProbe(version);
  for (const topic of Object.keys(questions)) {
    const texts = textsFor(topic, version, 10_000);
    expect(compare(topic, texts, askProbe(topic, texts, version), version).wrong.slice(0, 10), topic).toEqual([]);
  }
});
