/** Finds values for the parts of a request that are not its model, by trying a few. */
import { methodToAsk } from "../pipeline/dry-runs/entries.js";
import type { Answer } from "./answer.js";
import type { Asker } from "./asker.js";
import { Shape } from "./bodies/shape.js";
import type { Input } from "./form.js";
import { isMember } from "./keys.js";
import { parsePath } from "./members.js";
import type { NoVerdict } from "./protocol.js";
import type { Address } from "./requests.js";
import { guesses, pathsFor } from "./routes.js";
import type { Subject } from "./subject.js";

export interface AddressSearch {
  /** Those at which the server gave a verdict, the best first. */
  readonly addresses: readonly Address[];
  /** If there are none, the reply that says most. */
  readonly refusal: NoVerdict | undefined;
}

interface Attempt {
  readonly address: Address;
  readonly answer: Answer;
}

const outcomes: readonly Answer["outcome"][] = ["accepted", "refused", "threw", "unbound"];

export async function findAddresses(asker: Asker, given: readonly Input[], basePath: string): Promise<AddressSearch> {
  const { subject } = asker;
  const sample = new Shape(subject.described, 0).sample();
  const refusals: NoVerdict[] = [];
  async function attempt(address: Address): Promise<Attempt | undefined> {
    asker.moveTo(address);
    const answer = (await asker.ask(sample)) ?? (await asker.ask({}));
    refusals.push(...asker.refusals);
    return answer && { address, answer };
  }
  const rank = ({ answer }: Attempt): number =>
    outcomes.indexOf(answer.outcome) * 1000 + foreignKeys(answer, subject).length;

  const attempts: Attempt[] = [];
  for (const address of candidatesFor(subject, given, basePath)) {
    const tried = await attempt(address);
    if (tried) attempts.push(tried);
  }
  const [first, ...others] = attempts.sort((a, b) => rank(a) - rank(b));
  if (!first) return { addresses: [], refusal: refusals.find(({ reason }) => reason !== "not-found") ?? refusals[0] };

  // An action's plain parameters are validated with its model.
  let best = first;
  for (const name of subject.host === "aspnet" ? foreignKeys(first.answer, subject) : []) {
    for (const value of guesses) {
      const tried = await attempt({ ...best.address, query: [...best.address.query, [name, value]] });
      if (!tried || rank(tried) >= rank(best)) continue;
      best = tried;
      break;
    }
  }
  return { addresses: [best, ...others].map(({ address }) => address), refusal: undefined };
}

/** The keys of errors that are about no member of the model. */
export function foreignKeys({ errors }: Answer, { described }: Subject): string[] {
  const heads = errors.flatMap(({ path }) => parsePath(path).slice(0, 1));
  return [...new Set(heads.filter((head) => !isMember(head, described)).map(String))];
}

function candidatesFor({ host, listed, described }: Subject, given: readonly Input[], basePath: string): Address[] {
  const [, template = "", handler] = /^(.*?)(?:\?handler=([^/{}]*))?$/.exec(listed.route) ?? [];
  const fixed: Input[] = handler === undefined ? [] : [["handler", handler]];
  const words = template.toLowerCase().split(/\W+/);
  const extra = given.filter(([name]) => !words.includes(name.toLowerCase()) && !isMember(name, described));
  const queries = extra.length > 0 ? [fixed, [...fixed, ...extra]] : [fixed];
  // NestJS lists its global prefix, which the user may have put into the URL too.
  const route =
    host === "nest" && `${template}/`.startsWith(`${basePath}/`) ? template.slice(basePath.length) : template;
  const paths = pathsFor(route, host, new Map(given.map(([name, value]) => [name.toLowerCase(), value])));
  return queries.flatMap((query) => paths.map((path) => ({ method: methodToAsk(listed), path, query })));
}
