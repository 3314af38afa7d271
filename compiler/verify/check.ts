/** Checks one endpoint that the server lists. */
import { Diagnostics } from "../diagnostics/index.js";
import type { Model } from "../model/index.js";
import { addressOf } from "../pipeline/dry-runs/entries.js";
import { SourceFiles } from "../read/source-files.js";
import { Asker } from "./asker.js";
import { Values } from "./bodies/values.js";
import type { Client } from "./client.js";
import { type Connection, ConnectionError } from "./connection.js";
import { type Finding, findingsAt } from "./findings.js";
import type { Input } from "./form.js";
import { type Match, namesOf } from "./matching.js";
import { modelsReachedFrom } from "./members.js";
import type { ListedEndpoint, Listing } from "./protocol.js";
import type { EndpointResult, Example } from "./report.js";
import type { Findings } from "./settle.js";
import { shrink } from "./shrink.js";
import { type Subject, subjectOf } from "./subject.js";
import { type Survey, surveyEndpoint } from "./survey.js";
import { noAnswer, notCheckable, notInInputs, type Unchecked } from "./unchecked.js";

export interface CheckOptions {
  readonly seed: number;
  /** How many dry runs each endpoint gets at most. */
  readonly maxBodies: number;
  /** For routes, and for the plain parameters of a query. */
  readonly parameters?: readonly Input[] | undefined;
  /** By a field's name, values to try first. */
  readonly values?: Readonly<Record<string, readonly unknown[]>> | undefined;
}

/** What the checks of all endpoints share. */
export interface Run {
  readonly client: Client;
  readonly connection: Connection;
  readonly listing: Listing;
  readonly options: CheckOptions;
  /** By the key of a finding, its smallest body at the first endpoint that showed it. */
  readonly examples: Map<string, Example>;
  lostConnection?: ConnectionError;
}

export interface EndpointCheck extends Findings {
  readonly result: EndpointResult;
}

/** Of the bound, this much is kept for making the bodies of disagreements smaller. */
const shrinkingShare = 0.05;

export async function checkEndpoint(
  listed: ListedEndpoint,
  match: Match,
  run: Run,
  onSent: (count: number) => void,
): Promise<EndpointCheck> {
  const { client, connection, listing, options } = run;
  const { model } = match;
  const subject = subjectOf(listed, listing.host, model, client);
  const others = listing.endpoints
    .filter((other) => addressOf(other) === addressOf(listed) && namesOf(other)[1] !== namesOf(listed)[1])
    .filter((other) => !sharesBody(other, listed))
    .map((other) => subjectOf(other, listing.host, undefined, client));
  const asker = new Asker(subject, others, connection, options.maxBodies, onSent);

  let survey: Survey = { subject, samples: [], unchecked: whyNotAsked(subject, match, run) };
  let findings: Finding[] = [];
  try {
    if (model && !survey.unchecked) {
      const values = new Values(sourceOf(model, client), {
        seed: options.seed,
        time: Date.now(),
        given: options.values,
      });
      const limit = options.maxBodies * (1 - shrinkingShare);
      survey = await surveyEndpoint(asker, {
        values,
        limit,
        parameters: options.parameters ?? [],
        basePath: connection.basePath,
      });
    }
    findings = findingsAt(survey, match, client);
    if (model) await addExamples(findings, asker, model, run);
  } catch (error) {
    if (!(error instanceof ConnectionError)) throw error;
    run.lostConnection = error;
    survey = { ...survey, unchecked: noAnswer(error.message) };
  }

  const { method, route, binding } = listed;
  const { samples, unchecked } = survey;
  const statusWithoutFindings = unchecked ? "unchecked" : "agrees";
  const status = findings.length > 0 ? "disagrees" : statusWithoutFindings;
  const result = {
    method,
    route,
    binding,
    model: model?.name ?? namesOf(listed)[0],
    status,
    bodies: samples.length,
    unchecked,
  } as const;
  return { survey, model, findings, result };
}

/** Two actions at one address, such as two versions of an API, cannot both have the whole body. */
function sharesBody(a: ListedEndpoint, b: ListedEndpoint): boolean {
  return a.binding === "json" && b.binding === "json" && (a.prefix === undefined || b.prefix === undefined);
}

function whyNotAsked({ listed, described }: Subject, { endpoint, model }: Match, run: Run): Unchecked | undefined {
  if (run.lostConnection) return noAnswer(run.lostConnection.message);
  if (!model) return notInInputs(namesOf(listed)[1]);
  const refusal = listed.unchecked ?? (endpoint?.dryRun?.reachesAction && endpoint.dryRun.refusal);
  if (refusal !== undefined) return notCheckable(refusal);
  return described.type.kind === "object" ? undefined : notCheckable("its body is a dictionary or a list of lists");
}

/** The files in which a model and its rules are written. Their constants are worth sending. */
function sourceOf(root: Model, client: Client): string {
  const places = modelsReachedFrom(root, client).flatMap((model) => [model, ...model.fields, ...model.rules]);
  const files = new Set(places.filter(({ source }) => source.line > 0).map(({ source }) => source.file));
  const sources = new SourceFiles(new Diagnostics());
  return [...files].map((file) => sources.read(file) ?? "").join("\n\n");
}

async function addExamples(
  findings: readonly Finding[],
  asker: Asker,
  model: Model,
  { client, examples }: Run,
): Promise<void> {
  for (const {
    key,
    judgements: [judgement],
  } of findings) {
    if (!judgement || examples.has(key)) continue;
    const body = await shrink(
      judgement,
      (smaller) => asker.ask(smaller),
      (smaller) => client.validate(model, smaller),
    );
    const errors = judgement.clientErrors.map(({ path, message }) => ({ path, message }));
    examples.set(key, { body, server: judgement.sample.answer, client: errors });
  }
}
