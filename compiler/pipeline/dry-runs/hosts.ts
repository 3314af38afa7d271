import type { Config } from "../../config/config.js";
import type { Diagnostics } from "../../diagnostics/index.js";
import type { Program } from "../../model/index.js";

export const switchOnCalls = { aspnet: "builder.Services.AddRulecastDryRun()", nest: "enableDryRun(app)" } as const;

/** Without the server's part, forms ask in vain. It is only a hint, since another config may write that part. */
export function reportMissingHosts({ endpoints = [] }: Program, config: Config, diagnostics: Diagnostics): void {
  const written = (config.outputs ?? [config]).flatMap(({ targets = config.targets ?? [] }) => targets);
  for (const { isListed, dryRun } of endpoints) {
    if (!isListed || !dryRun || written.includes(dryRun.host)) continue;
    diagnostics.report("dry-run-target-missing", undefined, { target: dryRun.host, call: switchOnCalls[dryRun.host] });
  }
}
