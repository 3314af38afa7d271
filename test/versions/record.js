// Writes answers.recording.json for each case, from the real servers: node test/versions/record.js
import { writeFileSync } from "node:fs";
import { askVersion, cases } from "./cases.js";
import { versions } from "./server.js";

const results = [];
for (const version of versions) results.push(...(await askVersion(version)));

for (const testCase of cases) {
  const servers = results
    .filter((result) => result.testCase === testCase)
    .map(({ label, answers }) => {
      const lines = Object.entries(answers).map(([key, answer]) => `${JSON.stringify(key)}: ${JSON.stringify(answer)}`);
      return `"${label}": {\n${lines.join(",\n")}\n}`;
    });
  writeFileSync(testCase.recording, `{\n${servers.join(",\n")}\n}\n`);
}
