/** The flags of `rulecast verify`. Its code is loaded only when it runs. */
import { type Command, InvalidArgumentError } from "commander";

type Pair = [name: string, value: string];

export interface VerifyFlags {
  readonly url: URL;
  readonly header?: Pair[];
  readonly param?: Pair[];
  readonly value?: Pair[];
  readonly seed: number;
  readonly maxBodies: number;
  readonly insecure?: boolean;
}

export function withVerifyFlags(command: Command): Command {
  return command
    .requiredOption("--url <url>", "the development server, such as http://localhost:5000", parseUrl)
    .option("-H, --header <header>", 'send "Name: value" with each dry run, to sign in; may be repeated', collectHeader)
    .option("--param <name=value>", "the value of a route or query parameter; may be repeated", collectPair)
    .option("--value <field=value>", "a valid value for a field, as text or JSON; may be repeated", collectPair)
    .option("--seed <number>", "choose other bodies", (text) => parseCount(text, 0), 1)
    .option("--max-bodies <number>", "the most dry runs for each endpoint", (text) => parseCount(text, 10), 3000)
    .option("--insecure", "accept a self-signed certificate of a server on this machine")
    .option("--json", "print JSON")
    .hook("preAction", (invoked) => {
      const { url, insecure } = invoked.opts<VerifyFlags>();
      const isLocal = /^(localhost|.+\.localhost|127(\.\d+){3}|\[::1\])$/.test(url.hostname);
      if (insecure && !isLocal) {
        invoked.error(
          "error: option '--insecure' is only for this machine. Name another's certificate in NODE_EXTRA_CA_CERTS.",
        );
      }
    });
}

function parseUrl(text: string): URL {
  const url = URL.canParse(text) ? new URL(text) : undefined;
  if (!url || !/^https?:$/.test(url.protocol))
    throw new InvalidArgumentError("Give an address such as http://localhost:5000.");
  if (url.username || url.password || url.search) {
    throw new InvalidArgumentError("Give credentials with --header, and a query with --param.");
  }
  return url;
}

function collectHeader(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value] = /^([\w!#$%&'*+.^`|~-]+):([\t\x20-\x7e\x80-\xff]*)$/.exec(text) ?? [];
  if (name === undefined || value === undefined)
    throw new InvalidArgumentError('Write it as "Name: value", in ASCII and on one line.');
  return [...earlier, [name, value.trim()]];
}

function collectPair(text: string, earlier: Pair[] = []): Pair[] {
  const [, name, value] = /^([^=]+)=(.*)$/s.exec(text) ?? [];
  if (name === undefined || value === undefined) throw new InvalidArgumentError("Write it as name=value.");
  return [...earlier, [name, value]];
}

function parseCount(text: string, least: number): number {
  if (!/^\d{1,9}$/.test(text) || Number(text) < least)
    throw new InvalidArgumentError(`Give a whole number from ${least} on.`);
  return Number(text);
}
