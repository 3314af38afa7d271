// Records .NET's values. With a seed and a count, it tries other expressions instead, and prints where we differ.
import { askClient, askServer, disagreements, prepare, recordingOf, trials, writeRecording } from "./trial.js";

const [seed, count = 800, culture = "en-US"] = process.argv.slice(2);

for (const trial of seed ? [{ culture, seed, count: Number(count) }] : trials) {
  const prepared = prepare(trial);
  const server = await askServer(prepared);
  if (!seed) writeRecording(recordingOf(trial), prepared, server);
  const { problems, answers } = await askClient(prepared);
  const found = [...problems, ...disagreements(prepared, server, answers).map((each) => JSON.stringify(each))];
  console.log(
    [...found, `${prepared.expressions.length} expressions in ${trial.culture}, ${found.length} differ`].join("\n"),
  );
  if (found.length > 0) process.exitCode = 1;
}
