import { join } from "node:path";
import { coldRun, inRounds, median, row, rulecast } from "./measure.js";
import { scratch, writeWorkload } from "./workload.js";

const out = join(scratch, "out");

export const coldGenerate = (folder) => coldRun([rulecast, "generate", folder, "--out", out], out);

function medians(rounds, contenders) {
  const summary = (runs) => ({
    seconds: median(runs.map((run) => run.seconds)),
    megabytes: median(runs.map((run) => run.megabytes)),
  });
  return Object.values(inRounds(rounds, contenders)).map(summary);
}

export function compile() {
  const [cs, ts, spec] = ["csharp", "typescript", "openapi"].map((notation) => writeWorkload(notation, 1000));
  const [csharp, typescript, peer] = medians(5, {
    csharp: () => coldGenerate(cs),
    typescript: () => coldGenerate(ts),
    peer: () => coldRun([join(import.meta.dirname, "hey-api.js"), join(spec, "openapi.json"), out], out),
  });
  return [
    row("Cold generate from C#, to @hey-api/openapi-ts", csharp.seconds, peer.seconds, "s", 0.75),
    row("Cold generate from TypeScript, to the same", typescript.seconds, peer.seconds, "s", 1),
    row("Peak memory from C#, to the same", csharp.megabytes, peer.megabytes, "MB", 1),
    row("Peak memory from TypeScript, to the same", typescript.megabytes, peer.megabytes, "MB", 1),
  ];
}

export function scale() {
  return ["csharp", "typescript"].flatMap((notation) => {
    const [few, many] = [1000, 10_000].map((count) => writeWorkload(notation, count));
    const [small, large] = medians(1, { small: () => coldGenerate(few), large: () => coldGenerate(many) });
    return [
      row(`10,000 models to 1,000, ${notation}: time`, large.seconds, small.seconds, "s", 11),
      row(`10,000 models to 1,000, ${notation}: memory`, large.megabytes, small.megabytes, "MB", 11),
    ];
  });
}
