import { Command, CommanderError, InvalidArgumentError, Option } from "commander";
import { type TargetName, targets } from "../../targets/index.js";
import { reportThrown } from "../diagnostics/thrown.js";
import { formats } from "../emit/formats/index.js";
import { scaffoldStyles } from "../emit/scaffold.js";
import { packageVersion } from "../package-root.js";
import { defaultOut } from "../pipeline/emit.js";
import { defaultScaffoldOut } from "../pipeline/scaffold.js";
import { ExitStatus, generateCommand, initCommand, inspectCommand, previewCommand } from "./commands.js";
import type { Flags } from "./options.js";
import { printerFor } from "./print-diagnostics.js";
import { processTerminal, type Terminal } from "./terminal.js";
import { type VerifyFlags, withVerifyFlags } from "./verify-flags.js";

const examples = `
Examples:
  rulecast generate server/Models --target js,angular,knockout --out client/generated
  rulecast generate server/Shop.csproj --model "*Request" --model "!Internal*"
  rulecast generate "src/**/*.dto.ts" --check
  rulecast generate --scaffold Order
  rulecast inspect server/Models
  rulecast preview server/Models
  rulecast verify server/Shop.csproj --url http://localhost:5000

Exit status:
  0  done, even if some rules stay on the server
  1  a fault in the input, stale output under --check, or a server-only rule under --strict;
     for verify, also a disagreement, a server without dry runs, or nothing checked
  2  wrong usage`;

const targetNames = Object.keys(targets).sort().join(", ");

/** Runs the command line, and gives its exit status. */
export async function main(args: readonly string[], terminal: Terminal = processTerminal()): Promise<number> {
  let status: number = ExitStatus.done;
  const run =
    <Own>(command: (flags: Flags & Own, terminal: Terminal) => Promise<number>) =>
    async (inputs: string[], flags: Omit<Flags, "inputs"> & Own): Promise<void> => {
      status = await command({ ...flags, inputs }, terminal).catch((error: unknown) => {
        printerFor(flags)(reportThrown(error), terminal);
        return ExitStatus.fault;
      });
    };

  const program = new Command("rulecast")
    .description("Compiles a server's annotated models into client validators and forms.")
    .version(packageVersion())
    .addHelpText("afterAll", examples)
    .showHelpAfterError("Run rulecast --help for the commands and options.")
    .configureOutput({
      writeOut: (text) => terminal.out.print([text.trimEnd()]),
      writeErr: (text) => terminal.err.print([text.trimEnd()]),
    })
    .exitOverride();

  readingCommand(program, "generate", "write validators and forms for the models in the inputs")
    .option("-t, --target <names>", `comma-separated, of ${targetNames}; js is always written`, collectTargets)
    .option("-o, --out <dir>", `the output folder (default: ${defaultOut})`)
    .addOption(new Option("-f, --format <format>", "of the JavaScript targets (default: esm)").choices(formats))
    .option("--check", "write nothing; fail if the output is not up to date")
    .addOption(new Option("-w, --watch", "generate again after each change").conflicts("check"))
    .option("--strict", "fail if a rule stays on the server that the config has not accepted")
    .addOption(new Option("--reporter <name>", "the form of diagnostics").choices(["terminal", "msbuild"]))
    // For build/rulecast.targets. Node follows links, so the command cannot tell in which project it is installed.
    .addOption(new Option("--installed-at <dir>").hideHelp())
    .addOption(
      new Option("--scaffold <glob>", "also write a form of your own for these models, once; may be repeated")
        .argParser(collect)
        .conflicts(["check", "watch"]),
    )
    .option("--scaffold-out <dir>", `the folder for scaffolds (default: ${defaultScaffoldOut}, beside the output)`)
    .addOption(
      new Option("--scaffold-style <style>", "of Angular scaffolds (default: material if installed)").choices(
        scaffoldStyles,
      ),
    )
    .hook("preAction", (command) => {
      const { scaffold, scaffoldOut, scaffoldStyle } = command.opts<Flags>();
      if (scaffoldOut !== undefined && !scaffold)
        command.error("error: option '--scaffold-out' needs '--scaffold <glob>'");
      if (scaffoldStyle !== undefined && !scaffold)
        command.error("error: option '--scaffold-style' needs '--scaffold <glob>'");
    })
    .action(run(generateCommand));

  readingCommand(program, "preview", "serve a live form for each model on this machine; it writes nothing")
    .option("-p, --port <number>", "the port on 127.0.0.1 (default: a free one)", parsePort)
    .action(run(previewCommand));

  readingCommand(program, "inspect", "show the models, their rules, and where each rule runs")
    .option("--json", "print JSON")
    .action(run(inspectCommand));

  withVerifyFlags(
    readingCommand(program, "verify", "compare the validators with a running development server, by dry runs"),
  ).action(run<VerifyFlags>(async (flags) => (await import("./verify-command.js")).verifyCommand(flags, terminal)));

  program
    .command("init")
    .description("find the server and the client, and write a config")
    .argument("[input...]", "the server, if it is not to be looked for")
    .action(run(initCommand));

  try {
    await program.parseAsync(args, { from: "user" });
    return status;
  } catch (error) {
    if (!(error instanceof CommanderError)) throw error;
    return error.exitCode === 0 ? ExitStatus.done : ExitStatus.wrongUsage;
  }
}

function readingCommand(program: Command, name: string, description: string): Command {
  return program
    .command(name)
    .description(description)
    .argument("[input...]", "files, folders, globs, or a tsconfig.json, .NET project, solution or .dll (default: .)")
    .option(
      "-m, --model <glob>",
      "select types by name, annotated or not; !glob leaves them out; may be repeated",
      collect,
    )
    .option("-c, --config <file>", "the config file (default: the nearest rulecast.config.ts or .json)")
    .option("--default-configuration <name>", "the .NET build configuration, such as Release, if the config sets none")
    .option("--no-config", "use no config file")
    .option("--verbose", "list every diagnostic, not only the first few of each kind");
}

function collect(value: string, earlier: string[] = []): string[] {
  return [...earlier, value];
}

function parsePort(text: string): number {
  if (!/^\d+$/.test(text) || Number(text) > 65_535) throw new InvalidArgumentError("Give a number from 0 to 65535.");
  return Number(text);
}

function collectTargets(list: string, earlier: TargetName[] = []): TargetName[] {
  const names = list.split(/[,\s]+/).filter((name) => name !== "");
  const unknown = names.find((name) => !Object.hasOwn(targets, name));
  if (unknown !== undefined)
    throw new InvalidArgumentError(`There is no target "${unknown}". Choose from ${targetNames}.`);
  return [...earlier, ...(names as TargetName[])];
}
