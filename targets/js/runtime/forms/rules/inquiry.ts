import { type JsonObject, own } from "../../json.js";
import { copyOfJson, isSameJson } from "../inputs/values.js";
import { type FormOptions, formSettings } from "../settings.js";
import { answerOrder, Filing } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import type { Changes, FormNode } from "../tree/node.js";
import { planOf } from "./plan.js";

export interface AsyncRule {
  readonly name: string;
  readonly field: string;
  readonly reads?: readonly string[] | undefined;
  /** Gives the message if the value is refused. A message that is a function follows the page's language. */
  readonly ask: (json: JsonObject, signal: AbortSignal, options: FormOptions) => Promise<Answer>;
}

export type Answer = string | (() => string) | undefined;

/** One asynchronous rule of one group. It is asked once the field is filled and valid, and has stopped changing. */
export class Inquiry {
  readonly #group: GroupNode;
  readonly #rule: AsyncRule;
  readonly #filing = new Filing(answerOrder);
  /** What the last question was about. */
  #subject: { readonly node: FormNode; readonly values: unknown } | undefined;
  #answer: Answer;
  #stopWaiting: ((changes: Changes) => void) | undefined;

  constructor(group: GroupNode, rule: AsyncRule) {
    this.#group = group;
    this.#rule = rule;
  }

  update(isEntered: boolean, changes: Changes): void {
    const { field, reads = [] } = this.#rule;
    const { children, members, root, rules } = this.#group;
    const node = children.get(field);
    if (!isEntered || !root.form?.isOpen || !node || node.json === null || !rules.isValid(node)) {
      this.cancel(changes);
      return;
    }
    const values = [field, ...reads].map((name) => copyOfJson(own(members, name)));
    if (node !== this.#subject?.node || !isSameJson(values, this.#subject.values)) {
      this.cancel(changes);
      this.#subject = { node, values };
      this.#ask(node, { ...formSettings, ...root.form.options });
      changes.add(node);
    }
    this.#file(changes);
  }

  cancel(changes: Changes): void {
    this.#stopWaiting?.(changes);
    this.#subject = this.#answer = undefined;
    this.#file(changes);
  }

  #ask(node: FormNode, options: FormOptions): void {
    const { debounce = 300, timeout = 10_000 } = options;
    const controller = new AbortController();
    const finish = (answer?: Answer): void => {
      if (controller.signal.aborted) return;
      const changes: Changes = new Set();
      this.#stopWaiting?.(changes);
      this.#answer = answer;
      this.#file(changes);
      this.#group.publish(changes);
    };
    const send = async (): Promise<Answer> => {
      timer = setTimeout(finish, timeout);
      return this.#rule.ask(copyOfJson(this.#group.members) as JsonObject, controller.signal, options);
    };
    // A question that fails refuses nothing: the server has the last word when the form is sent.
    let timer = setTimeout(() => send().then(finish, () => finish()), debounce);
    node.questions++;
    this.#stopWaiting = (changes) => {
      this.#stopWaiting = undefined;
      clearTimeout(timer);
      controller.abort();
      node.questions--;
      changes.add(node);
    };
  }

  #file(changes: Changes): void {
    const { name: rule, field } = this.#rule;
    const text = typeof this.#answer === "function" ? this.#answer() : this.#answer;
    const message = text && planOf(this.#group.schema).wording(field, rule, text);
    this.#filing.replace(this.#subject && message ? [[this.#subject.node, { rule, message }]] : [], changes);
  }
}
