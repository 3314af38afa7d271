import type { FormOptions } from "../settings.js";
import type { Changes, FormNode } from "../tree/node.js";

/** Ends the wait for an answer, which is then ignored. */
export type Abandon = (changes: Changes) => void;

/**
 * Asks once the values have rested, and holds the nodes pending until then. A question that fails or times out is
 * answered with undefined, and rejects nothing: the server has the last word when the form is sent.
 */
export function askAtRest<T>(
  nodes: readonly FormNode[],
  { debounce = 300, timeout = 10_000 }: FormOptions,
  ask: (signal: AbortSignal) => Promise<T>,
  onAnswer: (answer: T | undefined, changes: Changes) => void,
): Abandon {
  const controller = new AbortController();
  function abandon(changes: Changes): void {
    if (controller.signal.aborted) return;
    clearTimeout(timer);
    controller.abort();
    for (const node of nodes) {
      node.questions--;
      changes.add(node);
    }
  }
  function finish(answer?: T): void {
    if (controller.signal.aborted) return;
    const changes: Changes = new Set();
    abandon(changes);
    onAnswer(answer, changes);
  }
  async function send(): Promise<T> {
    timer = setTimeout(() => finish(), timeout);
    return ask(controller.signal);
  }
  let timer = setTimeout(() => send().then(finish, () => finish()), debounce);
  for (const node of nodes) node.questions++;
  return abandon;
}
