import { isJsonObject, own } from "../../json.js";
import type { Converter } from "../../report.js";
import type { FieldSchema } from "../../schema.js";
import { isUnbound } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type Changes, type FormNode, holdsWithin } from "../tree/node.js";
import { BoundModel } from "./bound-model.js";
import { CheckRun } from "./check-run.js";
import { type AsyncRule, Inquiry } from "./inquiry.js";
import { blamedBy, type FormCheck, type Plan, planOf } from "./plan.js";

/** Keeps the verdicts of one group current, running only the rules that a change can affect. */
export class ModelRules {
  readonly model: BoundModel;
  /** What a parent's converter made of this group, for as long as nothing in it changes. */
  converted: { readonly by: Converter; readonly value: unknown } | undefined;
  readonly #group: GroupNode;
  readonly #runs = new Map<FormCheck, CheckRun>();
  readonly #inquiries = new Map<AsyncRule, Inquiry>();
  /** The checks of outer groups that hand this one to its rules. Without any, the server would not run them. */
  readonly #enteredBy = new Set<CheckRun>();
  #plan: Plan;
  #isCurrent = false;
  #matched: unknown;

  constructor(group: GroupNode) {
    this.#group = group;
    this.#plan = planOf(group.schema);
    this.model = new BoundModel(group);
  }

  get #isEntered(): boolean {
    return this.#group.parent === undefined || this.#enteredBy.size > 0;
  }

  /** Makes the next update run every rule. */
  forget(): void {
    this.#isCurrent = false;
  }

  update(changed: readonly FormNode[], changes: Changes): void {
    this.converted = this.#matched = undefined;
    const isWhole = !this.#isCurrent || this.#plan !== planOf(this.#group.schema);
    if (isWhole) this.#followPlan(changes);
    this.#isCurrent = true;
    const siblings = this.#plan.readersOfSiblings.filter(({ name }) => this.#group.children.has(name));
    const fields = isWhole ? this.#allFields() : [...fieldsIn(changed), ...siblings];
    for (const field of fields) this.model.bind(field, changes);
    this.#check(fields, isWhole, changes);
  }

  enter(by: CheckRun, changes: Changes): void {
    const wasEntered = this.#isEntered;
    this.#enteredBy.add(by);
    if (!wasEntered) this.#check(this.#allFields(), true, changes);
  }

  leave(by: CheckRun, changes: Changes): void {
    this.#enteredBy.delete(by);
    if (!this.#isEntered) this.#check(this.#allFields(), true, changes);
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
    const hasFailed = (inner: FormNode): boolean =>
      isUnbound(inner) || (inner.kind === "group" && inner.rules.#hasFailed);
    return this.#plan.of(String(node.key)).ownChecks.every(hasPassed) && !holdsWithin(node, hasFailed);
  }

  cancelInquiries(): void {
    for (const inquiry of this.#inquiries.values()) inquiry.cancel(new Set());
  }

  get #hasFailed(): boolean {
    for (const { filing } of this.#runs.values()) if (!filing.isEmpty) return true;
    return false;
  }

  #allFields(): FieldSchema[] {
    return fieldsIn([...this.#group.children.values()]);
  }

  #followPlan(changes: Changes): void {
    if (this.#plan === planOf(this.#group.schema)) return;
    this.#plan = planOf(this.#group.schema);
    for (const run of this.#runs.values()) run.withdraw(changes);
    for (const inquiry of this.#inquiries.values()) inquiry.cancel(changes);
    this.#runs.clear();
    this.#inquiries.clear();
  }

  #check(fields: readonly FieldSchema[], isWhole: boolean, changes: Changes): void {
    const plans = fields.map(({ name }) => this.#plan.of(name));
    const checks = new Set([...(isWhole ? this.#plan.modelChecks : []), ...plans.flatMap((plan) => [...plan.checks])]);
    // A late check waits for the verdicts of the others.
    for (const check of [...checks].sort((a, b) => Number(a.late ?? false) - Number(b.late ?? false))) {
      if (this.#isEntered) this.#runOf(check).run(changes);
      else this.#runs.get(check)?.withdraw(changes);
    }
    // Whether a blank would do depends on the other fields alone.
    const conditional = [...checks].filter(({ reads }) => reads).flatMap(blamedBy);
    for (const name of new Set(isWhole ? fields.map(({ name }) => name) : conditional))
      this.#markRequired(name, changes);
    for (const rule of new Set(plans.flatMap((plan) => [...plan.asyncRules]))) {
      this.#inquiryOf(rule).update(this.#isEntered, changes);
    }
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
    const run = this.#runs.get(check) ?? new CheckRun(this.#group, check, this.#plan.order.get(check) ?? 0);
    this.#runs.set(check, run);
    return run;
  }

  #inquiryOf(rule: AsyncRule): Inquiry {
    const inquiry = this.#inquiries.get(rule) ?? new Inquiry(this.#group, rule);
    this.#inquiries.set(rule, inquiry);
    return inquiry;
  }
}

function fieldsIn(nodes: readonly FormNode[]): FieldSchema[] {
  return nodes.flatMap(({ field }) => field ?? []);
}
