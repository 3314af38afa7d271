// Asks the installed .NET for its Unicode tables and for its answers to the cases, and writes both down.
import { writeFileSync } from "node:fs";
import { join } from "node:path";
import { root } from "../../scripts/project.js";
import { digestOf, recordedCases, recordingFile } from "./cases.js";
import { buildEngine } from "./engine.js";
import { tableFiles } from "./unicode-tables.js";

const engine = buildEngine();
for (const [path, text] of Object.entries(tableFiles(engine.unicodeTables()))) writeFileSync(join(root, path), text);

const cases = recordedCases();
writeFileSync(
  recordingFile,
  `${JSON.stringify({ digest: digestOf(cases), answers: engine.answer(cases) }, null, 1)}\n`,
);
