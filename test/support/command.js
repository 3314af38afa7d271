import { sep } from "node:path";
import { main } from "../../compiler/cli/main.js";
import { Channel } from "../../compiler/cli/terminal.js";

/** Starts the command line in this process. `printed` fills as it runs, and `stop` interrupts it. */
export function startCommand(cwd, args, { isTTY = false, environment = {} } = {}) {
  const printed = { out: "", err: "" };
  const channel = (name) => {
    const write = (text) => {
      printed[name] += sep === "/" ? text : text.replace(/\\(?=\w)/g, "/");
    };
    return new Channel({ isTTY, write }, environment);
  };
  const controller = new AbortController();
  const status = main(args, { out: channel("out"), err: channel("err"), cwd, interruption: () => controller.signal });
  return { printed, status, stop: () => controller.abort() };
}

export async function runCommand(cwd, args, options) {
  const { printed, status } = startCommand(cwd, args, options);
  return { status: await status, ...printed };
}
