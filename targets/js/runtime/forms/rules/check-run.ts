import type { JsonObject } from "../../json.js";
import type { Failure } from "../../report.js";
import { attempt } from "../../validate.js";
import { type FiledError, Filing, isUnbound } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type Changes, type FormNode, holdsWithin, nearestNode } from "../tree/node.js";
import { type FormCheck, planOf } from "./plan.js";
import { CheckingReport } from "./reports.js";

/** Thrown to stop a check at the first value that it cannot rely on. What it has found until then stands. */
const notReady = {};

/** One check of one group: what it has filed, and which nested groups it has handed to their own rules. */
export class CheckRun {
  readonly filing: Filing;
  readonly #group: GroupNode;
  readonly #check: FormCheck;
  #entered: GroupNode[] = [];

  constructor(group: GroupNode, check: FormCheck, order: number) {
    this.filing = new Filing(order);
    this.#group = group;
    this.#check = check;
  }

  run(changes: Changes): void {
    const entered: GroupNode[] = [];
    const failures = this.#failures((group) => {
      entered.push(group);
      group.rules.enter(this, changes);
    });
    const filed: FiledError[] = [];
    failures.forEach((failure, index) => {
      const each = this.#place(failure);
      if (!this.#mayOnlyFollow(each, index)) filed.push(each);
    });
    this.#conclude(filed, entered, changes);
  }

  withdraw(changes: Changes): void {
    this.#conclude([], [], changes);
  }

  /** Whether it would file on a node as the values stand, taking that node's own as ready. It files nothing. */
  wouldFileOn(node: FormNode): boolean {
    return this.#failures(() => {}, node).some((failure) => this.#place(failure)[0] === node);
  }

  #failures(onEnter: (group: GroupNode) => void, supposed?: FormNode): Failure[] {
    const { members, rules } = this.#group;
    const { field, reads, late } = this.#check;
    const own = this.#own;
    if (field !== undefined && (!own || (own !== supposed && isUnbound(own)))) return [];

    const report = new CheckingReport(this.#group, onEnter);
    const model = reads || late ? this.#guardedModel(supposed) : rules.model.values;
    attempt(report, () => {
      try {
        this.#check.run(own?.field ? model[own.field.declaredName] : model, report, model, members);
      } catch (thrown) {
        if (thrown !== notReady) throw thrown;
      }
    });
    return report.failures;
  }

  /** A server runs no rule beside a value that it could not bind, and no late one beside an invalid value. */
  #guardedModel(supposed: FormNode | undefined): JsonObject {
    const { children, rules, schema } = this.#group;
    const { fieldsByDeclaredName } = planOf(schema);
    const ready = new Set<FormNode | undefined>(supposed ? [supposed] : []);
    const isReady = (name: string): boolean => {
      const node = children.get(name);
      if (!node || ready.has(node)) return node !== undefined;
      ready.add(node);
      if (this.#check.late) return rules.isValid(node);
      return name === this.#check.field || !holdsWithin(node, isUnbound);
    };
    return new Proxy(rules.model.values, {
      get: (values, key) => {
        const field = fieldsByDeclaredName.get(String(key));
        if (field && !isReady(field.name)) throw notReady;
        return Reflect.get(values, key);
      },
    });
  }

  #place({ path, rule, message }: Failure): FiledError {
    const { field, rules } = this.#check;
    const place = rule === "error" && path.length === 0 && field !== undefined ? [field] : path;
    const wording = planOf(this.#group.schema).wording(place[0]?.toString(), rule, message);
    return [
      nearestNode(this.#group, place),
      { rule, message: wording, limits: rules?.find((each) => each.rule === rule) },
    ];
  }

  /** Whether an error on the check's own field may be no more than the result of another that the form shows. */
  #mayOnlyFollow([node, { rule, limits }]: FiledError, index: number): boolean {
    if (rule === "error" && index > 0) return true;
    const own = this.#own;
    if (!own || own.field?.leavesInside || !node.isWithin(own)) return false;
    if (rule === "error") return this.#group.rules.hasFailedInside(own);
    return limits ? isUnbound(node) : holdsWithin(node, isUnbound);
  }

  get #own(): FormNode | undefined {
    return this.#check.field === undefined ? undefined : this.#group.children.get(this.#check.field);
  }

  #conclude(filed: readonly FiledError[], entered: GroupNode[], changes: Changes): void {
    this.filing.replace(filed, changes);
    const before = this.#entered;
    if (before.length === 0 && entered.length === 0) return;
    this.#entered = entered;
    if (before.every((group, index) => group === entered[index])) return;
    const kept = new Set(entered);
    for (const group of before) if (!kept.has(group)) group.rules.leave(this, changes);
  }
}
