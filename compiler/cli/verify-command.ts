import { verify } from "../verify/index.js";
import { hasPassed, type Verification } from "../verify/report.js";
import { ExitStatus, load } from "./commands.js";
import type { Flags } from "./options.js";
import { printerFor } from "./print-diagnostics.js";
import { endpointLine, verificationJson, verificationLines } from "./print-verification.js";
import { grouped, printable, type Terminal } from "./terminal.js";
import type { VerifyFlags } from "./verify-flags.js";

/** The status line is written again after so many dry runs. */
const bodiesPerUpdate = 50;

export async function verifyCommand(flags: Flags & VerifyFlags, terminal: Terminal): Promise<number> {
  const { out, err, cwd } = terminal;
  const { options, diagnostics } = await load(flags, terminal);
  let verification: Verification = { endpoints: [], disagreements: [], diagnostics };
  if (options) {
    verification = await verify(options, {
      url: flags.url,
      headers: flags.header,
      insecure: flags.insecure,
      seed: flags.seed,
      maxBodies: flags.maxBodies,
      parameters: flags.param,
      values: valuesOf(flags.value ?? []),
      onAsking(address, position, total, sent) {
        if (sent % bodiesPerUpdate !== 1) return;
        err.status(`Endpoint ${position} of ${total}, body ${grouped(sent)}: ${printable(address).slice(0, 40)}`);
      },
      onChecked: (result) => err.print([endpointLine(result, err)]),
    });
  }
  printerFor(flags)(verification.diagnostics, terminal);
  const hasStarted = verification.diagnostics.length === 0 || verification.endpoints.length > 0;
  if (flags.json) out.print([verificationJson(verification, cwd)]);
  else if (hasStarted) out.print(verificationLines(verification, flags.verbose ?? false, terminal));
  return hasPassed(verification) ? ExitStatus.done : ExitStatus.fault;
}

/** `7` may be meant as a number or as text, so both are tried. */
function valuesOf(pairs: readonly (readonly [string, string])[]): Record<string, unknown[]> {
  const values = new Map<string, unknown[]>();
  for (const [name, text] of pairs) values.set(name, [...(values.get(name) ?? []), ...asJson(text), text]);
  return Object.fromEntries(values);
}

function asJson(text: string): unknown[] {
  try {
    return [JSON.parse(text)];
  } catch {
    return [];
  }
}
