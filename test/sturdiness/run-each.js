// Runs the command in each of the folders that it is given, so that one process with capped memory serves them all.
import { main } from "../../dist/lib/cli/main.js";

for (const folder of process.argv.slice(2)) {
  process.chdir(folder);
  console.error(`Status ${await main(["generate"])}.`);
}
