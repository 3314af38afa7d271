import type { SourcePosition } from "../model/index.js";
import { addressOf } from "../pipeline/dry-runs/entries.js";
import { relativePath } from "../pipeline/paths.js";
import { type Answer, describeError, describePath, type PathError } from "../verify/answer.js";
import type { Disagreement, EndpointResult, Verification } from "../verify/report.js";
import { placeOf } from "./print-diagnostics.js";
import { type Channel, counted, grouped, printable, type Style, type Terminal } from "./terminal.js";

const styles: Readonly<Record<EndpointResult["status"], Style>> = {
  agrees: "green",
  disagrees: "red",
  unchecked: "yellow",
};

/** Without `--verbose`. */
const mostDisagreements = 20;
const mostEndpoints = 5;
const longestLine = 300;

const otherRemedies: Readonly<Partial<Record<Disagreement["kind"], string>>> = {
  "missed-endpoint":
    'Add its project to the inputs, or restart the server if it is older than the source. For an endpoint of a package, leave its model out with --model "!Name".',
  route: "Validators do not depend on the route, but forms that ask this endpoint by a dry run do.",
  "server-throws": "The server's log has the exception. A real request would get a status of 500.",
};

export function endpointLine(result: EndpointResult, channel: Channel): string {
  const details = result.bodies > 0 ? `${result.model}, ${bodies(result.bodies)}` : result.model;
  const status = channel.paint(styles[result.status], result.status.padEnd(9));
  return `${status}  ${printable(addressOf(result))} ${channel.paint("dim", `(${printable(details)})`)}`;
}

export function verificationLines(verification: Verification, isVerbose: boolean, terminal: Terminal): string[] {
  const { endpoints, disagreements } = verification;
  const shown = isVerbose ? disagreements : disagreements.slice(0, mostDisagreements);
  const rest = disagreements.length - shown.length;
  return [
    "",
    ...shown.flatMap((each) => disagreementLines(each, isVerbose, terminal)),
    ...(rest > 0 ? [`…and ${grouped(rest)} more. Add --verbose to list each one.`, ""] : []),
    ...uncheckedLines(endpoints, isVerbose, terminal.out),
    ...summaryLines(verification),
  ];
}

function disagreementLines(disagreement: Disagreement, isVerbose: boolean, { out, cwd }: Terminal): string[] {
  const { kind, summary, source, endpoints, example, config } = disagreement;
  const place = source ? `${out.paint("bold", printable(placeOf(source, cwd)))}: ` : "";
  const row = (label: string, text: string): string =>
    `  ${label.padEnd(6)}  ${printable(isVerbose ? text : clipped(text))}`;
  const rows = (label: string, texts: readonly string[]): string[] =>
    texts.map((text, index) => row(index === 0 ? label : "", text));
  const lines = [
    `${place}${out.paint("red", "disagreement")}: ${printable(summary)}`,
    row("at", listed(endpoints, isVerbose).join(", ")),
  ];
  if (example) {
    lines.push(
      row("body", visibleJson(example.body)),
      ...rows("server", answerTexts(example.server)),
      ...rows("client", errorTexts(example.client)),
    );
  }
  if (config) {
    const effect = config.rules ? "leaves the rule to the server" : "settles it";
    lines.push(`  This line in the config ${effect}: ${printable(configText(config))}`);
  } else {
    const remedy =
      "No config line settles it. Check that the server was built from this source, and what rulecast generate warns of.";
    lines.push(`  ${otherRemedies[kind] ?? remedy}`);
  }
  return [...lines, ""];
}

function answerTexts({ outcome, errors }: Answer): string[] {
  if (outcome === "threw") return ["throws"];
  return outcome === "unbound" ? errors.map(({ path }) => `cannot convert ${describePath(path)}`) : errorTexts(errors);
}

function errorTexts(errors: readonly PathError[]): string[] {
  return errors.length === 0 ? ["accepts"] : errors.map((error) => `rejects ${describeError(error)}`);
}

/** Without the outer braces, so that it can be pasted into a JSON or a TypeScript config. */
function configText(config: object): string {
  return JSON.stringify(config, null, 1).replace(/\n */g, " ").slice(2, -2);
}

function uncheckedLines(endpoints: readonly EndpointResult[], isVerbose: boolean, out: Channel): string[] {
  const groups = new Map<string, { readonly remedy: string; readonly addresses: string[] }>();
  for (const endpoint of endpoints) {
    if (endpoint.status !== "unchecked" || !endpoint.unchecked) continue;
    const { reason, remedy } = endpoint.unchecked;
    groups.set(reason, { remedy, addresses: [...(groups.get(reason)?.addresses ?? []), addressOf(endpoint)] });
  }
  return [...groups].flatMap(([reason, { remedy, addresses }]) => [
    `${out.paint("yellow", "unchecked")}: ${printable(reason)}`,
    ...listed(addresses, isVerbose).map((address) => `    ${printable(address)}`),
    `  ${printable(remedy)}`,
    "",
  ]);
}

function summaryLines(verification: Verification): string[] {
  const { endpoints, agreeing, disagreeing, unchecked, bodies: compared } = totalsOf(verification);
  if (endpoints === 0)
    return ["Nothing was checked: neither the server nor the source has an endpoint that receives one of the models."];
  const { length } = verification.disagreements;
  const counts = `${counted(endpoints, "endpoint")}: ${agreeing} agreeing, ${disagreeing} disagreeing, ${unchecked} unchecked.`;
  const line = `${counts} ${bodies(compared)} compared, ${length === 0 ? "no disagreement" : counted(length, "disagreement")}.`;
  return agreeing + disagreeing === 0 ? [line, "Nothing was checked in full."] : [line];
}

function totalsOf({
  endpoints,
}: Verification): Record<"endpoints" | "agreeing" | "disagreeing" | "unchecked" | "bodies", number> {
  const count = (status: EndpointResult["status"]): number => endpoints.filter((each) => each.status === status).length;
  return {
    endpoints: endpoints.length,
    agreeing: count("agrees"),
    disagreeing: count("disagrees"),
    unchecked: count("unchecked"),
    bodies: endpoints.reduce((sum, each) => sum + each.bodies, 0),
  };
}

export function verificationJson(verification: Verification, cwd: string): string {
  const placed = <T extends { readonly source?: SourcePosition | undefined }>({ source, ...rest }: T): object =>
    source ? { ...rest, file: relativePath(cwd, source.file), line: source.line } : rest;
  const { endpoints, disagreements, diagnostics } = verification;
  const summary = totalsOf(verification);
  return JSON.stringify(
    { version: 1, summary, endpoints, disagreements: disagreements.map(placed), diagnostics: diagnostics.map(placed) },
    null,
    2,
  );
}

function listed(addresses: readonly string[], isVerbose: boolean): readonly string[] {
  if (isVerbose || addresses.length <= mostEndpoints + 1) return addresses;
  return [...addresses.slice(0, mostEndpoints), `and ${grouped(addresses.length - mostEndpoints)} more`];
}

function bodies(count: number): string {
  return count === 1 ? "1 body" : `${grouped(count)} bodies`;
}

/** Escapes what a terminal would hide. */
function visibleJson(value: unknown): string {
  const escaped = (unit: string): string => `\\u${unit.charCodeAt(0).toString(16).padStart(4, "0")}`;
  return JSON.stringify(value).replace(/(?! )[\p{C}\p{Z}]/gu, (character) => character.split("").map(escaped).join(""));
}

/** A long run of one character is most often the point, so its length is kept. */
function clipped(text: string): string {
  const folded = text.replace(
    /(.)\1{39,}/gu,
    (run, character: string) => `${character.repeat(3)}…(${grouped([...run].length)} times)`,
  );
  return folded.length > longestLine ? `${folded.slice(0, longestLine)}… (--verbose shows all)` : folded;
}
