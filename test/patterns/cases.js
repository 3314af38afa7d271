import { createHash } from "node:crypto";
import { readFileSync } from "node:fs";
import { grownPattern, jumbledPattern, Random } from "./random.js";

export const recordingFile = new URL("answers.recording.json", import.meta.url);

/** Where the two languages' ideas of digits, letters, spaces, line ends and case part. */
const awkward = "ab1A_- \n\r\u2028\u0085\ufeff٣éİı\u212aſ\u200d\u0903\ud83d";

function mutate(random, text, alphabet) {
  const at = random.below(text.length + 1);
  const [before, after] = [text.slice(0, at), text.slice(at)];
  return random.pick([
    before,
    before + after.slice(1),
    before + random.pick(alphabet) + after,
    before + random.pick(awkward) + after.slice(1),
    before + after.toUpperCase(),
    before + after.slice(0, 1) + after,
    text + random.pick(awkward),
  ]);
}

function withInputs(random, { samples, ...rest }) {
  const alphabet = `${samples.join("")}${rest.pattern}`;
  const inputs = [
    "",
    ...samples.flatMap((sample) => [sample, `${sample}\n`]),
    ...random.some(30, 30, () => mutate(random, random.pick(samples), alphabet)),
    ...random.some(12, 12, () => random.some(1, 2, () => random.pick(alphabet)).join("")),
    ...random.some(8, 8, () => random.some(1, 5, () => random.pick("aab\n")).join("")),
  ];
  return { ...rest, inputs: [...new Set(inputs)] };
}

export function writtenCases() {
  const lines = readFileSync(new URL("written.txt", import.meta.url), "utf8").split("\n");
  return lines
    .filter((line) => line.includes(" ⇒ ") && !line.startsWith("# "))
    .map((line) => {
      const [pattern, ...samples] = line.replaceAll("␤", "\n").split(" ⇒ ");
      return withInputs(new Random(1), { pattern, samples });
    });
}

export function randomCases(seed, count) {
  const random = new Random(seed);
  return Array.from({ length: count }, (_, index) =>
    withInputs(random, (index % 3 ? grownPattern : jumbledPattern)(random)),
  );
}

export function recordedCases() {
  return [...writtenCases(), ...randomCases(1, 900)];
}

/** Ties a recording to the questions that it answers. */
export function digestOf(cases) {
  return createHash("sha256").update(JSON.stringify(cases)).digest("hex");
}
