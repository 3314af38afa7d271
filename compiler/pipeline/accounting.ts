import type { Diagnostics } from "../diagnostics/index.js";
import type { Program, Rule, RuleOwner, SourcePosition } from "../model/index.js";

export interface Summary {
  readonly models: number;
  /** Each counted once, where the user wrote it. Equal to `client + serverOnly`. */
  readonly rules: number;
  readonly client: number;
  readonly serverOnly: number;
}

interface Written {
  rule: Rule;
  model: RuleOwner;
}

function concern({ serverOnly, accepted }: Rule): number {
  return serverOnly ? (accepted ? 1 : 2) : 0;
}

/** Each rule once, however many models inherit it. If any of them must leave it to the server, that one speaks. */
function distinctRules({ models, strays = [] }: Program): Written[] {
  const written: Written[] = [];
  const places = new Places<Written>();
  for (const model of [...models, ...strays]) {
    for (const rule of model.rules) {
      const here = places.at(rule.source);
      const earlier = here.find((each) => each.rule.name === rule.name);
      if (!earlier) {
        const first = { rule, model };
        here.push(first);
        written.push(first);
      } else if (concern(rule) > concern(earlier.rule)) Object.assign(earlier, { rule, model });
    }
  }
  return written;
}

/** A list for each position. Making a text of each to look it up by takes five times as long. */
class Places<Item> {
  readonly #files = new Map<string, Map<number, Item[]>>();

  at({ file, line, column }: SourcePosition): Item[] {
    const places = this.#files.get(file) ?? new Map<number, Item[]>();
    const place = line * 2 ** 32 + column;
    const items = places.get(place) ?? [];
    this.#files.set(file, places.set(place, items));
    return items;
  }
}

/** Counts the rules, and reports those that stay on the server. */
export function accountForRules(program: Program, diagnostics: Diagnostics): Summary {
  const all = distinctRules(program);
  reportServerOnly(all, diagnostics);
  const rules = all.filter(({ rule }) => !rule.implicit);
  const serverOnly = rules.filter(({ rule }) => rule.serverOnly).length;
  return { models: program.models.length, rules: rules.length, client: rules.length - serverOnly, serverOnly };
}

/** The key that names just this rule in the config. */
export function ruleKey(model: RuleOwner, { name, field }: Rule): string {
  return [model.name, ...(field === undefined ? [] : [field]), name].join(".");
}

function isUnaccepted({ rule }: Written): boolean {
  return rule.serverOnly !== undefined && !rule.accepted;
}

function reportServerOnly(rules: readonly Written[], diagnostics: Diagnostics): void {
  for (const { rule, model } of rules.filter(isUnaccepted)) {
    if (!rule.serverOnly) continue;
    const owner = rule.field === undefined ? model.name : `${model.name}.${rule.field}`;
    const message = `${rule.name} on ${owner} stays on the server: ${rule.serverOnly.message}`;
    diagnostics.add({ ...rule.serverOnly, message, severity: "server-only", source: rule.source });
  }
}

export function refuseServerOnly(program: Program, diagnostics: Diagnostics): void {
  const [first, ...others] = distinctRules(program).filter(isUnaccepted);
  if (!first) return;
  const count = others.length === 0 ? "1 rule" : `${others.length + 1} rules`;
  diagnostics.report("server-only-refused", undefined, { count, example: ruleKey(first.model, first.rule) });
}
