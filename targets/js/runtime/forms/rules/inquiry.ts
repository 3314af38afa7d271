import { type JsonObject, own } from "../../json.js";
import { copyOfJson, isSameJson } from "../inputs/values.js";
import { type FormOptions, formSettings } from "../settings.js";
import { answerOrder, Filing } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import type { Changes, FormNode } from "../tree/node.js";
import { type AsyncRule, type AsyncRuleRun, planOf } from "./plan.js";
import { type Abandon, askAtRest } from "./question.js";

/** A rule on one field, whose verdict comes later. */
export interface FieldQuestion {
  readonly name: string;
  readonly field: string;
  readonly reads?: readonly string[] | undefined;
  /** What else the answer depends on, as JSON. Undefined says that the rule cannot be asked. */
  readonly contextOf?: (node: FormNode, options: FormOptions) => unknown;
  /** Gives the message if the value is refused. A message that is a function follows the page's language. */
  readonly ask: (json: JsonObject, signal: AbortSignal, node: FormNode, options: FormOptions) => Promise<FieldAnswer>;
}

export type FieldAnswer = string | (() => string) | undefined;

/** The rule brings the code that runs it, so a form without such rules ships none of that. */
export function asyncRule(question: FieldQuestion): AsyncRule {
  return { ...question, start: (group) => new Inquiry(group, question) };
}

/** One asynchronous rule of one group. It is asked once the field is filled and valid, and has stopped changing. */
class Inquiry implements AsyncRuleRun {
  readonly #group: GroupNode;
  readonly #rule: FieldQuestion;
  readonly #filing = new Filing(answerOrder);
  /** What the last question was about. */
  #subject: { readonly node: FormNode; readonly values: unknown } | undefined;
  #answer: FieldAnswer;
  #abandon: Abandon | undefined;

  constructor(group: GroupNode, rule: FieldQuestion) {
    this.#group = group;
    this.#rule = rule;
  }

  update(changes: Changes): void {
    const { field, reads = [], contextOf } = this.#rule;
    const { children, members, root, rules } = this.#group;
    const node = children.get(field);
    const options = { ...formSettings, ...root.form?.options };
    const isReady = root.form?.isOpen && node && node.json !== null && rules.isValid(node);
    const context = isReady && contextOf ? contextOf(node, options) : null;
    if (!isReady || context === undefined) {
      this.cancel(changes);
      return;
    }
    const values = [context, ...[field, ...reads].map((name) => copyOfJson(own(members, name)))];
    if (node !== this.#subject?.node || !isSameJson(values, this.#subject.values)) {
      this.cancel(changes);
      this.#subject = { node, values };
      this.#ask(node, options);
      changes.add(node);
    }
    this.#file(changes);
  }

  cancel(changes: Changes): void {
    this.#abandon?.(changes);
    this.#subject = this.#answer = undefined;
    this.#file(changes);
  }

  #ask(node: FormNode, options: FormOptions): void {
    const ask = (signal: AbortSignal): Promise<FieldAnswer> =>
      this.#rule.ask(copyOfJson(this.#group.members) as JsonObject, signal, node, options);
    this.#abandon = askAtRest([node], options, ask, (answer, changes) => {
      this.#answer = answer;
      this.#file(changes);
      this.#group.publish(changes);
    });
  }

  #file(changes: Changes): void {
    const { name: rule, field } = this.#rule;
    const text = typeof this.#answer === "function" ? this.#answer() : this.#answer;
    const message = text && planOf(this.#group.schema).wording(field, rule, text);
    this.#filing.replace(this.#subject && message ? [[this.#subject.node, { rule, message }]] : [], changes);
  }
}
