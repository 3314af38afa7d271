/** What the server targets tell a running server of its endpoints. */
import { isSame } from "../memory/same.js";
import type { DryRunPlan, Endpoint } from "../model/index.js";

export interface AddressedPlan {
  /** Such as `POST /api/members`. */
  readonly address: string;
  readonly isListed: boolean;
  /** With whole sentences for its reasons. */
  readonly plan: DryRunPlan;
}

/** An address has one for each of its models. All of them are listed if one is. */
export function plansFor(host: DryRunPlan["host"], endpoints: readonly Endpoint[]): AddressedPlan[] {
  const byAddress = new Map<string, Endpoint[]>();
  for (const endpoint of endpoints.filter(({ dryRun }) => dryRun?.host === host)) {
    const key = `${endpoint.method} ${endpoint.route}`.toLowerCase();
    byAddress.set(key, [...(byAddress.get(key) ?? []), endpoint]);
  }
  return [...byAddress.values()].flatMap((sharing) => {
    const isListed = sharing.some((endpoint) => endpoint.isListed);
    const plans = sharing.flatMap(({ method, route, dryRun }) =>
      dryRun ? { address: `${method} ${route}`, isListed, plan: inSentences(dryRun) } : [],
    );
    return plans.filter(({ plan }, index) => plans.findIndex((other) => isSame(other.plan, plan)) === index);
  });
}

function inSentences(plan: DryRunPlan): DryRunPlan {
  const refusal = plan.refusal && `It cannot be dry-run, because ${plan.refusal}.`;
  const omission = plan.omission && `The dry run leaves rules out, because ${plan.omission}.`;
  return { ...plan, refusal, omission };
}
