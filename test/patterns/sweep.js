// Tries random patterns against the real engine: node test/patterns/sweep.js [first seed] [number of seeds]
import { randomCases } from "./cases.js";
import { compare } from "./compare.js";
import { buildEngine } from "./engine.js";

const [first = 2, seeds = 1] = process.argv.slice(2).map(Number);
const engine = buildEngine();
const totals = { patterns: 0, inputs: 0, exact: 0, refused: 0, invalid: 0, fault: 0 };

for (let seed = first; seed < first + seeds; seed++) {
  const cases = randomCases(seed, 10_000);
  engine.answer(cases).forEach((answer, index) => {
    totals.patterns++;
    totals.inputs += answer?.length ?? 0;
    for (const outcome of compare(cases[index], answer)) {
      totals[outcome.kind]++;
      if (outcome.kind === "fault") console.log(JSON.stringify(outcome));
    }
  });
}
console.log(totals);
process.exitCode = totals.fault > 0 ? 1 : 0;
