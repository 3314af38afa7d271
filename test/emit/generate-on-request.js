// A process that generates with the options of each message, and answers with the codes of the diagnostics.
import { generate } from "../../dist/lib/index.js";

process.on("message", async (options) => {
  const { diagnostics } = await generate(options);
  process.send(diagnostics.map(({ code }) => code));
});
