import { isJsonObject, own } from "../../json.js";
import type { Converter } from "../../report.js";
import type { FieldSchema } from "../../schema.js";
import { isUnbound } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type Changes, type FormNode, holdsWithin } from "../tree/node.js";
import { BoundModel } from "./bound-model.js";
import { CheckRun } from "./check-run.js";
import {
  type AsyncRule,
  type AsyncRuleRun,
  type FormCheck,
  type FormRule,
  type Plan,
  planOf,
  type Work,
} from "./plan.js";

/** Keeps the verdicts of one group current, running only the rules that a change can affect. */
export class ModelRules {
  readonly model: BoundModel;
  /** What a parent's converter made of this group, for as long as nothing in it changes. */
  converted: { readonly by: Converter; readonly value: unknown } | undefined;
  /** It is about the whole form, so the group updates it once all else has settled. */
  readonly dryRun: AsyncRuleRun | undefined;
  readonly #group: GroupNode;
  readonly #runs = new Map<FormCheck, CheckRun>();
  readonly #inquiries = new Map<AsyncRule, AsyncRuleRun>();
  /** The checks of outer groups that hand this one to its rules. Without any, the server would not run them. */
  readonly #enteredBy = new Set<CheckRun>();
  #plan: Plan;
  #isCurrent = false;
  #matched: unknown;

  constructor(group: GroupNode) {
    this.#group = group;
    this.#plan = planOf(group.schema);
    this.model = new BoundModel(group);
    this.dryRun = (group.schema.dryRun as FormRule | undefined)?.start(group);
  }

  get #isEntered(): boolean {
    return this.#group.parent === undefined || this.#enteredBy.size > 0;
  }

  /** Makes the next update run every rule. */
  forget(): void {
    this.#isCurrent = false;
  }

  update(changed: readonly FieldSchema[], changes: Changes): void {
    this.converted = this.#matched = undefined;
    if (this.#plan !== planOf(this.#group.schema)) this.#changePlan(changes);
    if (this.#isCurrent) this.#updateFields(changed, changes);
    else this.#updateAll(changes);
  }

  enter(by: CheckRun, changes: Changes): void {
    const wasEntered = this.#isEntered;
    this.#enteredBy.add(by);
    if (!wasEntered) this.#checkAll(changes);
  }

  leave(by: CheckRun, changes: Changes): void {
    this.#enteredBy.delete(by);
    if (!this.#isEntered) this.#checkAll(changes);
  }

  /** Whether an outer check holds the values that this group has bound. A transform may have changed them. */
  isBoundAs(value: unknown): boolean {
    if (!isJsonObject(value)) return false;
    const agrees = ({ declaredName }: FieldSchema): boolean => {
      const [ours, theirs] = [own(this.model.values, declaredName), own(value, declaredName)];
      return Object.is(ours, theirs) || (typeof ours === "object" && typeof theirs === "object" && !ours === !theirs);
    };
    if (value !== this.#matched && !this.#allFields().every(agrees)) return false;
    this.#matched = value;
    return true;
  }

  /** Whether a field has passed what the server checks first: its binding, its own rules and those inside it. */
  isValid(node: FormNode): boolean {
    const hasPassed = (check: FormCheck): boolean => check.late || this.#runs.get(check)?.filing.isEmpty !== false;
    return this.#plan.of(String(node.key)).ownChecks.every(hasPassed) && !this.hasFailedInside(node);
  }

  /** Whether a field's binding has failed, or a rule of a model in it. */
  hasFailedInside(node: FormNode): boolean {
    return holdsWithin(node, (inner) => isUnbound(inner) || (inner.kind === "group" && inner.rules.#hasFailed));
  }

  cancelInquiries(): void {
    for (const inquiry of this.#inquiries.values()) inquiry.cancel(new Set());
    this.dryRun?.cancel(new Set());
  }

  get #hasFailed(): boolean {
    for (const { filing } of this.#runs.values()) if (!filing.isEmpty) return true;
    return false;
  }

  #allFields(): FieldSchema[] {
    return [...this.#group.children.values()].flatMap(({ field }) => field ?? []);
  }

  #changePlan(changes: Changes): void {
    this.forget();
    this.#plan = planOf(this.#group.schema);
    for (const run of this.#runs.values()) run.withdraw(changes);
    for (const inquiry of this.#inquiries.values()) inquiry.cancel(changes);
    this.#runs.clear();
    this.#inquiries.clear();
  }

  #updateFields(changed: readonly FieldSchema[], changes: Changes): void {
    const readers = this.#plan.readersOfSiblings;
    const isAsked = ({ name }: FieldSchema): boolean => this.#group.children.has(name);
    const fields = readers.length === 0 ? changed : [...changed, ...readers.filter(isAsked)];
    for (const field of fields) this.model.bind(field, changes);
    if (fields.length > 0) this.#check(this.#plan.workFor(fields), changes);
  }

  #updateAll(changes: Changes): void {
    this.#isCurrent = true;
    for (const field of this.#allFields()) this.model.bind(field, changes);
    this.model.bindBody(changes);
    this.#checkAll(changes);
  }

  #checkAll(changes: Changes): void {
    this.#check(this.#plan.allWorkFor(this.#allFields()), changes);
  }

  #check({ checks, asyncRules, markers }: Work, changes: Changes): void {
    // A late check waits for the verdicts of the others.
    for (const check of checks) if (!check.late) this.#run(check, changes);
    for (const check of checks) if (check.late) this.#run(check, changes);
    for (const name of markers) this.#markRequired(name, changes);
    for (const rule of asyncRules) this.#ask(rule, changes);
  }

  #run(check: FormCheck, changes: Changes): void {
    if (this.#isEntered) this.#runOf(check).run(changes);
    else this.#runs.get(check)?.withdraw(changes);
  }

  #markRequired(name: string, changes: Changes): void {
    const node = this.#group.children.get(name);
    const field = node?.field;
    if (!node || !field) return;
    const isBlamed = (): boolean =>
      this.#isEntered && this.#plan.of(name).judges.some((check) => this.#runOf(check).wouldFileOn(node));
    const blanks = field.shape.kind === "list" ? [null, []] : [null];
    const refusesBlank = blanks.every((blank) => this.model.supposing(field, blank, isBlamed) ?? true);
    if (node.refusesBlank !== refusesBlank) changes.add(node);
    node.refusesBlank = refusesBlank;
  }

  #runOf(check: FormCheck): CheckRun {
    const known = this.#runs.get(check);
    if (known) return known;
    const run = new CheckRun(this.#group, check, this.#plan.order.get(check) ?? 0);
    this.#runs.set(check, run);
    return run;
  }

  #ask(rule: AsyncRule, changes: Changes): void {
    const inquiry = this.#inquiries.get(rule) ?? rule.start(this.#group);
    this.#inquiries.set(rule, inquiry);
    if (this.#isEntered) inquiry.update(changes);
    else inquiry.cancel(changes);
  }
}
