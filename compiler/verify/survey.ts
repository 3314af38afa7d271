/** Collects the server's answers for one endpoint, and says whether they are enough to call it checked. */
import { findAddresses } from "./addresses.js";
import type { Answer } from "./answer.js";
import type { Asker } from "./asker.js";
import { applyEdits, type Edit } from "./bodies/edits.js";
import { explore } from "./bodies/explore.js";
import { Shape } from "./bodies/shape.js";
import type { Series } from "./bodies/trial.js";
import type { Values } from "./bodies/values.js";
import type { Input } from "./form.js";
import type { Subject } from "./subject.js";
import {
  needsFiles,
  notCheckable,
  noValidBody,
  partlyChecked,
  tooFewBodies,
  type Unchecked,
  whyNoVerdict,
} from "./unchecked.js";

export interface Survey {
  readonly subject: Subject;
  readonly samples: readonly Sample[];
  /** A disagreement among the samples counts even so. */
  readonly unchecked: Unchecked | undefined;
}

/** A body with the server's answer. */
export interface Sample {
  readonly body: unknown;
  readonly edits: readonly Edit[];
  readonly answer: Answer;
  /** To the body from which it was derived. */
  readonly baseAnswer: Answer | undefined;
}

export interface SurveyOptions {
  readonly values: Values;
  readonly limit: number;
  readonly parameters: readonly Input[];
  readonly basePath: string;
}

/** With fewer, the bounds of a field's rules may go untried. */
const leastBodiesPerSlot = 25;
const mostAddresses = 3;
/** The share of bodies that may get no verdict, such as those that are too large. */
const mostRefused = 0.1;

export async function surveyEndpoint(
  asker: Asker,
  { values, limit, parameters, basePath }: SurveyOptions,
): Promise<Survey> {
  const { subject } = asker;
  const { addresses, refusal } = await findAddresses(asker, parameters, basePath);
  const reason = refusal
    ? whyNoVerdict(refusal, subject)
    : notCheckable("no request was found that can hold its model");
  let survey: Survey = { subject, samples: [], unchecked: reason };
  for (const address of addresses.slice(0, mostAddresses)) {
    asker.moveTo(address);
    const series = await explore(subject.described, {
      ask: (body) => asker.ask(body),
      values,
      limit: limit - asker.sent,
    });
    const samples = series.flatMap(samplesOf);
    survey = { subject, samples, unchecked: whyUnchecked(samples, series.length, asker, limit) };
    // A pipe of NestJS that rejects a route's value shows only once the body is valid.
    if (survey.unchecked?.code !== "stopped") break;
  }
  return survey;
}

function samplesOf({ base, trials }: Series): Sample[] {
  const baseAnswer = trials.find(({ edits }) => edits.length === 0)?.answer;
  return trials.map(({ edits, answer }) => ({ body: applyEdits(base, edits), edits, answer, baseAnswer }));
}

function whyUnchecked(samples: readonly Sample[], shapes: number, asker: Asker, limit: number): Unchecked | undefined {
  const { subject, refusals, lastingRefusal } = asker;
  if (lastingRefusal) return whyNoVerdict(lastingRefusal, subject);
  const slots = Shape.allOf(subject.described).flatMap((shape) => shape.slots());
  const needed = Math.max(1, slots.length) * leastBodiesPerSlot;
  if (limit < needed) return tooFewBodies(needed * 4);

  const bases = samples.filter(({ edits }) => edits.length === 0).map(({ answer }) => answer);
  const rejected = bases.find(({ outcome }) => outcome !== "accepted");
  const lacksBase = rejected !== undefined || bases.length < shapes;
  const [refusal] = refusals;
  if (refusal && (lacksBase || refusals.length > samples.length * mostRefused)) return whyNoVerdict(refusal, subject);
  if (subject.listed.partial !== undefined) return partlyChecked(subject.listed.partial);
  const isAboutFile = (path: string): boolean =>
    subject.files.some(({ name }) => path.toLowerCase().endsWith(name.toLowerCase()));
  if (subject.files.some(({ rules }) => rules.length > 0) || rejected?.errors.some(({ path }) => isAboutFile(path)))
    return needsFiles();
  return lacksBase ? noValidBody(rejected ?? { outcome: "unbound", errors: [] }) : undefined;
}
