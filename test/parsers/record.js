// Writes .NET's answers for the texts that `npm test` tries.
import { writeFileSync } from "node:fs";
import { askProbe, buildProbe } from "./probe.js";
import { questions } from "./questions.js";
import { recordedTexts, recording } from "./texts.js";

buildProbe();
const topics = Object.keys(questions).map((topic) => {
  const texts = recordedTexts(topic);
  const rows = askProbe(topic, texts).map((answers, index) => JSON.stringify([texts[index], ...answers]));
  return `"${topic}":[\n${rows.join(",\n")}\n]`;
});
writeFileSync(recording, `{${topics.join(",\n")}}\n`);
