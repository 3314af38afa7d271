import type { Diagnostics } from "../diagnostics/index.js";
import type { Program, Rule, RuleOwner } from "../model/index.js";

export interface Summary {
  readonly models: number;
  /** Each counted once, where the user wrote it. Equal to `client + serverOnly`, and `asked` if that is set. */
  readonly rules: number;
  readonly client: number;
  readonly serverOnly: number;
  /** Those that forms ask the server about, by a dry run. Absent if there are none. */
  readonly asked?: number;
}

interface Written {
  readonly rule: Rule;
  readonly model: RuleOwner;
}

function concern({ serverOnly, asked, accepted }: Rule): number {
  if (!serverOnly) return 0;
  if (asked) return 1;
  return accepted ? 2 : 3;
}

/** Each rule once, however many models inherit it. If any of them must leave it to the server, that one speaks. */
function distinctRules({ models, strays = [] }: Program): Written[] {
  const all: Written[] = [];
  // By file first, since a key that holds a path is slow to look up.
  const placesByFile = new Map<string, Map<string, number>>();
  for (const model of [...models, ...strays]) {
    for (const rule of model.rules) {
      const { file, line, column } = rule.source;
      const places = placesByFile.get(file) ?? new Map<string, number>();
      const key = `${line}:${column} ${rule.name}`;
      const place = places.get(key) ?? all.length;
      const earlier = all[place]?.rule;
      if (!earlier || concern(rule) > concern(earlier)) all[place] = { rule, model };
      placesByFile.set(file, places.set(key, place));
    }
  }
  return all;
}

/** Counts the rules, and reports those that stay on the server. */
export function accountForRules(program: Program, diagnostics: Diagnostics): Summary {
  const all = distinctRules(program);
  reportServerOnly(all, diagnostics);
  const rules = all.filter(({ rule }) => !rule.implicit);
  const client = rules.filter(({ rule }) => !rule.serverOnly).length;
  const asked = rules.filter(({ rule }) => rule.asked).length;
  const serverOnly = rules.length - client - asked;
  return { models: program.models.length, rules: rules.length, client, serverOnly, ...(asked > 0 && { asked }) };
}

/** The key that names just this rule in the config. */
export function ruleKey(model: RuleOwner, { name, field }: Rule): string {
  return [model.name, ...(field === undefined ? [] : [field]), name].join(".");
}

function isUnaccepted({ rule }: Written): boolean {
  return rule.serverOnly !== undefined && !rule.accepted && !rule.asked;
}

function reportServerOnly(rules: readonly Written[], diagnostics: Diagnostics): void {
  for (const { rule, model } of rules.filter(isUnaccepted)) {
    if (!rule.serverOnly) continue;
    const owner = rule.field === undefined ? model.name : `${model.name}.${rule.field}`;
    const subject = rule.implicit ? `The implicit ${rule.name}` : rule.name;
    // The summary counts the rules that the user wrote, and so do the reports.
    const severity = rule.implicit ? "hint" : "server-only";
    const message = `${subject} on ${owner} stays on the server: ${rule.serverOnly.message}`;
    const remedies = [rule.serverOnly.remedy];
    if (rule.askableAt)
      remedies.push(`Forms can ask the server about it, if you add "${rule.askableAt}" to dryRun in the config.`);
    diagnostics.add({ ...rule.serverOnly, message, remedy: remedies.join(" "), severity, source: rule.source });
  }
}

export function refuseServerOnly(program: Program, diagnostics: Diagnostics): void {
  const [first, ...others] = distinctRules(program).filter(isUnaccepted);
  if (!first) return;
  const count = others.length === 0 ? "1 rule" : `${others.length + 1} rules`;
  diagnostics.report("server-only-refused", undefined, { count, example: ruleKey(first.model, first.rule) });
}
