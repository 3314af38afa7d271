import { execFileSync, spawnSync } from "node:child_process";
import { rmSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { generate } from "../dist/lib/index.js";
import { root } from "../scripts/project.js";

export const rulecast = join(root, "bin/rulecast.js");

export const median = (values) => values.toSorted((a, b) => a - b)[values.length >> 1];

const reportMemory = `data:text/javascript,process.on("exit",()=>console.log("\\nmaxRSS",process.resourceUsage().maxRSS))`;

/** Runs a Node program in a new process, with its output folder removed first. */
export function coldRun(args, out) {
  rmSync(out, { recursive: true, force: true });
  const start = performance.now();
  const { status, stdout, stderr } = spawnSync(process.execPath, ["--import", reportMemory, ...args], {
    encoding: "utf8",
  });
  const seconds = (performance.now() - start) / 1000;
  if (status !== 0) throw new Error(`${args.join(" ")} failed:\n${stdout}${stderr}`);
  return { seconds, megabytes: Number(/maxRSS (\d+)/.exec(stdout)[1]) / 1024 };
}

/** Runs each contender once in every round, so that a slow moment of the machine falls on all. Gives all samples. */
export function inRounds(rounds, contenders) {
  const samples = Object.fromEntries(Object.keys(contenders).map((name) => [name, []]));
  for (let round = 0; round < rounds; round++) {
    for (const [name, run] of Object.entries(contenders)) samples[name].push(run());
  }
  return samples;
}

/**
 * The median nanoseconds of processor time for one call of each function, after a warm-up. Rounds are many and short,
 * since a shared machine changes its speed from one second to the next.
 */
export function nanosecondsOf(calls, functions) {
  const rounds = 150;
  const timed = (work) => {
    // Each contender gets a loop of its own, or the engine would share what it learns between them.
    const loop = new Function("work", `for (let call = 0; call < ${calls}; call++) work(call); // ${Math.random()}`);
    return () => {
      const start = process.cpuUsage();
      loop(work);
      const { user, system } = process.cpuUsage(start);
      return ((user + system) * 1000) / calls;
    };
  };
  const samples = inRounds(
    rounds,
    Object.fromEntries(Object.entries(functions).map(([name, work]) => [name, timed(work)])),
  );
  return Object.fromEntries(Object.entries(samples).map(([name, all]) => [name, median(all.slice(rounds / 3))]));
}

/** Calls an export that gives rows in several new processes, and gives each row from the one with the median ratio. */
export function medianOfProcesses(count, url, name) {
  const program = `console.log(JSON.stringify(await (await import(${JSON.stringify(url)})).${name}()))`;
  const runs = Array.from({ length: count }, () =>
    JSON.parse(execFileSync(process.execPath, ["--input-type=module", "--eval", program], { encoding: "utf8" })),
  );
  const byRatio = (a, b) => a.ours / a.theirs - b.ours / b.theirs;
  return runs[0].map((_, index) => runs.map((rows) => rows[index]).sort(byRatio)[count >> 1]);
}

export async function generateInto(folder, targets) {
  const out = `${folder}-out`;
  const { diagnostics } = await generate({ inputs: [folder], out, targets });
  if (diagnostics.length > 0) throw new Error(diagnostics.map(({ message }) => message).join("\n"));
  return out;
}

export const load = (...path) => import(pathToFileURL(join(...path)).href);

/** One line of the report: `ours / theirs` must not exceed `bar`. */
export const row = (what, ours, theirs, unit, bar) => ({ what, ours, theirs, unit, bar });
