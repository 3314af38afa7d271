/** Finds the written rule that gave one of the client's errors. */
import type { Model, Rule, Test } from "../model/index.js";
import { positionKey } from "../model/source.js";
import { checksOf, testsIn } from "../model/walk.js";
import type { ClientError } from "./client.js";
import type { Trace } from "./members.js";

export interface OwnedRule {
  readonly owner: Model;
  readonly rule: Rule;
}

/** Undefined for an error of binding, which no rule gives. */
export function ruleBehind(error: ClientError, { members, models }: Trace): OwnedRule | undefined {
  // The member's own rules are likelier than those of the models around it.
  const scopes = [
    ...members.toReversed().map(({ owner, name }) => ({ owner, field: name })),
    ...models.toReversed().map((owner) => ({ owner, field: undefined })),
  ];
  for (const { owner, field } of scopes) {
    const checks = checksOf(owner).filter((check) => check.field === field);
    const tests = checks.flatMap(({ steps }) => testsIn(steps)).filter(({ rule }) => rule === error.rule);
    const test = tests.find((each) => mayGive(each, error.message)) ?? tests[0];
    if (!test) continue;
    const rules = owner.rules.filter(({ source }) => positionKey(source) === positionKey(test.source));
    const rule = rules.find(({ name }) => name.toLowerCase() === error.rule.toLowerCase()) ?? rules[0];
    if (rule) return { owner, rule };
  }
  return undefined;
}

function mayGive({ message }: Test, text: string): boolean {
  return message.parts.every((part) => typeof part !== "string" || text.includes(part));
}
