import { brokenLimit, type FormNode, isSameJson } from "../../js/runtime/forms/index.js";
import type { Verdict, View } from "./views.js";

/** What `rc-model` and `rc-field` have in common. A form or a control that has one holds it as `$rc`. */
export abstract class PlaceController {
  /** Those of its own errors, and of the errors inside it that have no control or form to show them. */
  messages: readonly string[] = [];
  readonly view: View | undefined;
  #verdict: Verdict = { keys: [], isPending: false };

  constructor(view: View | undefined) {
    this.view = view;
    if (view) Object.assign(view.controller, { $rc: this });
  }

  /** The first of `messages`. */
  get message(): string | undefined {
    return this.messages[0];
  }

  /** Shows the nodes that it answers for. Gives whether anything has changed. */
  show(all: readonly FormNode[]): boolean {
    const nodes = all.filter(({ errors, isPending, notice }) => errors.length > 0 || isPending || notice !== undefined);
    if (nodes.length === 0 && this.messages.length === 0 && !this.#verdict.isPending) return false;
    const errors = nodes.flatMap(({ errors, json }) =>
      errors.map((error) => ({ ...error, key: brokenLimit(error, json)?.toLowerCase() ?? error.rule })),
    );
    const messages = [...new Set(nodes.flatMap((node) => node.messages))];
    const verdict = { keys: errors.map(({ key }) => key), isPending: nodes.some((node) => node.isPending) };
    if (isSameJson([messages, verdict], [this.messages, this.#verdict])) return false;
    this.messages = messages;
    this.#verdict = verdict;
    this.view?.show(verdict);
    return true;
  }
}
