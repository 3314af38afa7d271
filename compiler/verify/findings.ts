/** Sorts the differences at one endpoint into kinds, each with the body that shows it best. */
import type { Model, SourcePosition } from "../model/index.js";
import { positionKey } from "../model/source.js";
import { describePath } from "./answer.js";
import type { Client } from "./client.js";
import type { Difference } from "./compare.js";
import { Judge, type Judgement, wordsOf } from "./judge.js";
import { type Match, namesOf, plainModelOf } from "./matching.js";
import type { MemberOnPath } from "./members.js";
import { type OwnedRule, ruleBehind } from "./rules.js";
import type { Survey } from "./survey.js";

export type FindingKind =
  | ("missed-endpoint" | "route" | "binding" | "prefix" | "lost-field" | "lost-rule")
  | ("server-rejects" | "client-rejects" | "message" | "order" | "conversion" | "server-throws");

export interface Finding {
  /** The same for one fault, at whichever endpoint it shows. */
  readonly key: string;
  readonly kind: FindingKind;
  readonly summary: string;
  readonly source?: SourcePosition | undefined;
  /** The endpoint's. */
  readonly model?: Model | undefined;
  readonly member?: MemberOnPath | undefined;
  readonly rule?: OwnedRule | undefined;
  /** The bodies that show it, the most telling first. A fault of the endpoint itself may have none. */
  readonly judgements: Judgement[];
}

const bindings = { json: "JSON", form: "a form", query: "a query string" } as const;

export function findingsAt(survey: Survey, match: Match, client: Client): Finding[] {
  const { model } = match;
  const judge = model && new Judge(survey, model, client, ignoresConversion(survey, match));
  const differing = (judge?.judgements ?? []).filter(({ differences }) => differences.length > 0).sort(byTelling);
  const ofEndpoint = faultsOfEndpoint(survey, match, client);
  // A model that is bound in another way differs everywhere.
  const root = ofEndpoint.find(({ kind }) => kind === "binding");
  if (root || !judge) {
    root?.judgements.push(...differing);
    return ofEndpoint;
  }

  const byKey = new Map<string, Finding>();
  for (const judgement of differing) {
    const found = judgement.differences.map((difference) => findingOf(difference, judgement, judge));
    const known = found.flatMap(({ key }) => byKey.get(key) ?? []);
    // With several edits, one fault brings others: a wrong error keeps later rules from running.
    const fresh = known.length > 0 && judgement.sample.edits.length > 1 ? [] : found;
    for (const finding of fresh) if (!byKey.has(finding.key)) byKey.set(finding.key, finding);
    for (const key of new Set(found.map((each) => each.key))) byKey.get(key)?.judgements.push(judgement);
  }
  // An error of a lost rule cannot be told from one of a server-only rule beside it, so a body with both is shown.
  for (const { kind, judgements } of byKey.values()) if (kind === "lost-rule") judgements.sort(byMostDifferences);
  return [...ofEndpoint, ...byKey.values()];
}

function ignoresConversion({ subject }: Survey, { endpoint, model }: Match): boolean {
  const isOfMvc = subject.listed.binding !== "json" && model?.server.profile === "form";
  return isOfMvc && endpoint?.dryRun?.steps?.modelState === "ignored";
}

function faultsOfEndpoint(
  { subject: { listed, host } }: Survey,
  { endpoint, model, hasSameRoute }: Match,
  client: Client,
): Finding[] {
  const [name] = namesOf(listed);
  const address = `${listed.method} ${listed.route}`;
  const source = endpoint?.source ?? model?.source;
  const fault = (kind: FindingKind, summary: string): Finding => ({
    key: kind === "missed-endpoint" ? `${kind} ${name}` : `${kind} ${address} ${name}`,
    kind,
    summary,
    source,
    model,
    judgements: [],
  });
  const faults: Finding[] = [];
  // Inputs without any endpoint, such as a folder of models, make no claim about them.
  if (!endpoint && client.program.endpoints?.length) {
    return [
      fault(
        "missed-endpoint",
        `The server receives ${name} at this endpoint, which rulecast did not find in the source.`,
      ),
    ];
  }
  if (endpoint && !hasSameRoute) faults.push(fault("route", `rulecast read this route as ${endpoint.route}.`));
  if (!model) return faults;

  const posted = endpoint?.binding ?? listed.binding;
  const postedBinding = posted === "json" ? "form" : posted;
  const binding = model.posted ? postedBinding : "json";
  if (binding !== listed.binding && (host === "aspnet" || endpoint?.binding !== listed.binding)) {
    faults.push(
      fault(
        "binding",
        `The server binds ${name} from ${bindings[listed.binding]}, but the client expects ${bindings[binding]}.`,
      ),
    );
  } else if (endpoint && binding !== "json" && endpoint.prefix?.toLowerCase() !== listed.prefix?.toLowerCase()) {
    const quoted = (prefix: string | undefined): string => (prefix ? `the prefix "${prefix}"` : "no prefix");
    faults.push(
      fault(
        "prefix",
        `The server's inputs have ${quoted(listed.prefix)}, but the client's have ${quoted(endpoint.prefix)}.`,
      ),
    );
  }
  return faults;
}

function findingOf(difference: Difference, judgement: Judgement, judge: Judge): Finding {
  const { model, client } = judge;
  // A throw has no path, so the edited member stands in.
  const path =
    difference.kind === "threw"
      ? (judgement.sample.edits
          .at(-1)?.[0]
          .filter((key) => typeof key === "string")
          .join(".") ?? "")
      : difference.path;
  const trace = judge.trace(path);
  const lost = trace.members.find(({ field, described }) => !field && described);
  const member = lost ?? trace.members.at(-1);
  const owner = plainModelOf(member?.owner ?? model, client);
  const label = member ? `${owner.name}.${member.name}` : owner.name;
  const common = { model, member, source: member?.field?.source ?? owner.source, judgements: [] };
  if (lost)
    return {
      ...common,
      key: `lost ${label}`,
      kind: "lost-field",
      summary: `The server has the field ${label}, and the client lacks it.`,
    };

  const here = judgement.differences.filter((each) => each.path === difference.path);
  const extra = here.find(({ kind }) => kind === "onlyClient");
  const isRule = difference.kind === "onlyServer" || difference.kind === "onlyClient";
  const clientError = isRule
    ? (judge.clientErrorLike(difference) ?? (extra && judge.clientErrorLike(extra)))
    : undefined;
  const rule = clientError && ruleBehind(clientError, trace);
  const kind = kindOf(difference, here);
  const summary = summaryOf(kind, rule ? `${label} (${rule.rule.name})` : label);
  if (rule)
    return {
      ...common,
      key: `${positionKey(rule.rule.source)} ${rule.rule.name}`,
      kind,
      summary,
      rule,
      source: rule.rule.source,
    };
  const unread = kind === "server-rejects" && member ? judge.unreadRuleOn(member) : undefined;
  if (unread !== undefined) {
    const text = `The server has the rule ${unread} on ${label}, and the client lacks it.`;
    return { ...common, key: `unread ${label}`, kind: "lost-rule", summary: text };
  }
  const words = kind === "server-rejects" ? withoutValue(wordsOf(difference.message), judgement) : "";
  return { ...common, key: `${kind} ${describePath(label)} ${words}`, kind, summary };
}

function kindOf({ kind }: Difference, atSamePath: readonly Difference[]): FindingKind {
  if (kind === "order") return "order";
  if (kind === "unconverted") return "conversion";
  if (kind === "threw") return "server-throws";
  const has = (wanted: Difference["kind"]): boolean => atSamePath.some((each) => each.kind === wanted);
  if (has("onlyServer") && has("onlyClient")) return "message";
  return kind === "onlyServer" ? "server-rejects" : "client-rejects";
}

function summaryOf(kind: FindingKind, label: string): string {
  if (kind === "server-rejects") return `Only the server rejects this value of ${label}.`;
  if (kind === "client-rejects") return `Only the client rejects this value of ${label}.`;
  if (kind === "conversion") return `The server cannot convert this value of ${label}, and the client accepts it.`;
  if (kind === "server-throws") return `The server throws on this value of ${label}, and the client accepts it.`;
  return kind === "order" ? `The errors of ${label} come in another order.` : `The messages for ${label} differ.`;
}

/** A message may quote the value, and is still of one kind. */
function withoutValue(words: string, { sample }: Judgement): string {
  const value = sample.edits.at(-1)?.[1];
  const quoted = words.replace(/'.*'|".*"/s, "");
  return typeof value === "string" && value.length > 2 && wordsOf(value) !== words
    ? quoted.replace(wordsOf(value), "")
    : quoted;
}

function byMostDifferences(a: Judgement, b: Judgement): number {
  return a.sample.edits.length - b.sample.edits.length || b.differences.length - a.differences.length;
}

/** Few edits first, then opposite verdicts, and then plain and short values. */
function byTelling(a: Judgement, b: Judgement): number {
  const rank = ({ sample: { edits, answer }, clientErrors }: Judgement): number => {
    const hasSameVerdict = (answer.outcome === "accepted") === (clientErrors.length === 0);
    const text = JSON.stringify(edits);
    const isOdd = /[^ -~]|\\|" +"/.test(text);
    return edits.length * 1e8 + Number(hasSameVerdict) * 1e7 + Number(isOdd) * 1e6 + text.length;
  };
  return rank(a) - rank(b);
}
