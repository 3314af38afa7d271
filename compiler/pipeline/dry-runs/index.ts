/** Applies the config's `dryRun`: which endpoints answer in production, and which rules forms ask them about. */
import type { ConfigContext } from "../../config/context.js";
import type { DryRun, Endpoint, Model, Program, Rule } from "../../model/index.js";
import { positionKey } from "../../model/source.js";
import { addressOf, endpointsNamed, methodToAsk, nearestEndpoints } from "./entries.js";
import { type Question, Questions } from "./questions.js";
import { refuseSharedAddresses } from "./shared-addresses.js";

/** An endpoint with the rules that its dry run answers. */
interface Offer {
  readonly endpoint: Endpoint;
  readonly questions: readonly Question[];
}

export function applyDryRuns(program: Program, entries: readonly string[] = [], context: ConfigContext): Program {
  const endpoints = refuseSharedAddresses(program.endpoints ?? []);
  const finder = new Questions(program);
  const hasServerRules = program.models.some(({ rules }) => rules.some(({ serverOnly }) => serverOnly));
  if (entries.length === 0 && !hasServerRules) return { ...program, endpoints };

  const offers = endpoints.flatMap((endpoint): Offer[] => {
    const plan = endpoint.dryRun;
    if (!plan || plan.refusal !== undefined || plan.takesList) return [];
    return [{ endpoint, questions: finder.answeredFor(endpoint.model, plan) }];
  });
  const useful = new Map(offers.filter(({ questions }) => questions.length > 0).map((each) => [each.endpoint, each]));
  const listed = new Set(entries.flatMap((entry, index) => endpointsAt(entry, index, endpoints, useful, context)));
  const chosen = [...listed].flatMap((endpoint) => useful.get(endpoint) ?? []);

  const dryRuns = dryRunsByModel(chosen, program, finder);
  const asked = rulesAskedBy(chosen, program);
  const askable = firstEndpointsByRule([...useful.values()].filter(({ endpoint }) => !listed.has(endpoint)));
  const ruleOf = (rule: Rule): Rule => {
    if (asked.has(rule)) return { ...rule, asked: true };
    const endpoint = askable.get(rule);
    return endpoint ? { ...rule, askableAt: addressOf(endpoint) } : rule;
  };
  const modelOf = (model: Model): Model => {
    const dryRun = dryRuns.get(model.id);
    const rules = model.rules.map(ruleOf);
    // An untouched model stays the same object, so that a watch recalls its output.
    const isUntouched = !dryRun && rules.every((rule, index) => rule === model.rules[index]);
    return isUntouched ? model : { ...model, rules, ...(dryRun && { dryRun }) };
  };
  return {
    ...program,
    models: program.models.map(modelOf),
    endpoints: endpoints.map((endpoint) => (listed.has(endpoint) ? { ...endpoint, isListed: true } : endpoint)),
  };
}

function endpointsAt(
  entry: string,
  index: number,
  endpoints: readonly Endpoint[],
  useful: ReadonlyMap<Endpoint, Offer>,
  { diagnostics, placeOfKey }: ConfigContext,
): Endpoint[] {
  const place = placeOfKey(["dryRun", index]);
  const named = endpointsNamed(entry, endpoints);
  const [first] = named;
  if (!first) {
    // After a fault in the source, the endpoint may only be missing for now.
    const isReported = diagnostics.all.some(
      ({ severity, code }) => severity === "error" && !code.startsWith("dry-run"),
    );
    if (!isReported)
      diagnostics.report("dry-run-unmatched", place, { entry, nearest: nearestEndpoints(entry, endpoints) });
    return [];
  }
  for (const { dryRun, source, ...address } of named) {
    const reason = dryRun?.refusal;
    if (reason === undefined) continue;
    diagnostics.report("dry-run-refused", source, { endpoint: addressOf(address), reason });
    return [];
  }
  if (!named.some((endpoint) => useful.has(endpoint))) {
    diagnostics.report("dry-run-unused", place, { endpoint: addressOf(first), reason: whyUnused(first) });
  }
  return named;
}

function whyUnused({ dryRun }: Endpoint): string {
  if (dryRun?.takesList) return "it receives a list, which no form sends";
  return dryRun?.omission ?? "its model has no server-only rule that a dry run could answer";
}

/** A model asks the first of its endpoints in the config. A plain model asks where just one of its variants does. */
function dryRunsByModel(chosen: readonly Offer[], { models }: Program, finder: Questions): Map<string, DryRun> {
  const dryRuns = new Map<string, DryRun>();
  for (const { endpoint, questions } of chosen) {
    if (dryRuns.has(endpoint.model)) continue;
    const { route, binding, prefix } = endpoint;
    dryRuns.set(endpoint.model, {
      host: endpoint.dryRun?.host ?? "aspnet",
      method: methodToAsk(endpoint),
      route,
      binding,
      ...(prefix !== undefined && { prefix }),
      fields: distinct(questions.map(({ path }) => path)),
      standIns: distinct(finder.standInsFor(endpoint.model)),
    });
  }
  const asking = models.filter(({ id }) => dryRuns.has(id));
  for (const { id, variantOf } of asking) {
    const dryRun = dryRuns.get(id);
    const family = asking.filter((model) => (model.variantOf ?? model.id) === variantOf);
    if (dryRun && variantOf !== undefined && family.length === 1) dryRuns.set(variantOf, dryRun);
  }
  return dryRuns;
}

/** A plain model holds copies of its variants' rules. Where only variants are asked, the copy is asked with them. */
function rulesAskedBy(chosen: readonly Offer[], { models }: Program): Set<Rule> {
  const keyOf = ({ source, name }: Rule): string => `${positionKey(source)} ${name}`;
  const byId = new Map(models.map((model) => [model.id, model]));
  const questions = chosen.flatMap((offer) => offer.questions);
  const copiesOf = ({ model, rule }: Question): Rule[] =>
    byId.get(model.variantOf ?? "")?.rules.filter((each) => each.serverOnly && keyOf(each) === keyOf(rule)) ?? [];
  return new Set(questions.flatMap((question) => [question.rule, ...copiesOf(question)]));
}

function firstEndpointsByRule(offers: readonly Offer[]): Map<Rule, Endpoint> {
  const pairs = offers.flatMap(({ endpoint, questions }) => questions.map(({ rule }) => [rule, endpoint] as const));
  return new Map(pairs.reverse());
}

function distinct<T>(values: readonly T[]): T[] {
  return [...new Map(values.map((value) => [JSON.stringify(value), value])).values()];
}
