import type { JsonObject } from "../../json.js";
import type { AsyncRuleRun, FormRule } from "../rules/plan.js";
import { type Abandon, askAtRest } from "../rules/question.js";
import { type FormOptions, formSettings } from "../settings.js";
import { answerOrder, type FiledError, Filing } from "../tree/filing.js";
import type { GroupNode } from "../tree/group.js";
import { type Changes, type FormNode, holdsWithin, nodesBelow } from "../tree/node.js";
import { type HasError, holdsFile, validPartOf, withStandIns } from "./body.js";
import { placeDryRunErrors } from "./errors.js";
import { type DryRunEndpoint, dryRunUrl, type PathPattern, sendDryRun } from "./request.js";

/** Has a model's forms ask this endpoint about the rules that stay on the server. */
export function dryRunAt(endpoint: DryRunEndpoint): FormRule {
  return { start: (group) => new DryRunner(group, endpoint) };
}

/** The nodes that a question is about, each with its value as JSON text. */
type Subjects = ReadonlyMap<FormNode, string>;

/** Asks one question for a whole form. A server-only rule may read any field, so any change of the body asks again. */
class DryRunner implements AsyncRuleRun {
  readonly #root: GroupNode;
  readonly #endpoint: DryRunEndpoint;
  readonly #filing = new Filing(answerOrder);
  /** What the nodes held before the user came, as JSON text. A row that is added later has no entry. */
  readonly #atStart = new WeakMap<FormNode, string>();
  #request = "";
  #asked: Subjects = new Map();
  #answered: Subjects = new Map();
  #errors: readonly FiledError[] = [];
  #abandon: Abandon | undefined;

  constructor(root: GroupNode, endpoint: DryRunEndpoint) {
    this.#root = root;
    this.#endpoint = endpoint;
  }

  update(changes: Changes): void {
    const root = this.#root;
    const options = { ...formSettings, ...root.form?.options };
    if (!root.parent) this.#noteStart();
    const isAsking = !root.parent && root.form?.isOpen && options.dryRun !== false;
    const subjects = isAsking ? this.#subjects() : new Map<FormNode, string>();
    const validPart = subjects.size > 0 ? validPartOf(root, this.#hasError) : undefined;
    const url = validPart && dryRunUrl(this.#endpoint, root.schema, validPart, options);
    if (!validPart || url === undefined) {
      this.cancel(changes);
      return;
    }
    const body = withStandIns(validPart, this.#endpoint);
    const request = JSON.stringify([url, body]);
    const isAsked = subjects.size === this.#asked.size && [...subjects.keys()].every((node) => this.#asked.has(node));
    if (request === this.#request && isAsked) return;
    this.#abandon?.(changes);
    this.#request = request;
    this.#asked = subjects;
    this.#ask(url, body, options, changes);
  }

  cancel(changes: Changes): void {
    this.#abandon?.(changes);
    this.#request = "";
    this.#asked = this.#answered = new Map();
    this.#file([], changes);
  }

  #ask(url: string, body: JsonObject, options: FormOptions, changes: Changes): void {
    const root = this.#root;
    const subjects = [...this.#asked.keys()];
    const changed = subjects.filter((node) => this.#asked.get(node) !== this.#answered.get(node));
    const unchanged = subjects.filter((node) => !changed.includes(node));
    // A message stays while another field is edited, so that it does not flicker. Its field waits for the new answer.
    const standing = this.#errors.filter(([node]) => unchanged.some((subject) => node.isWithin(subject)));
    this.#file(standing, changes);
    const waiting = new Set([...changed, ...standing.map(([node]) => node)]);
    // Something must wait: a question that is overtaken by the submission would find the saved record in its way.
    if (waiting.size === 0) waiting.add(root);
    for (const node of waiting) changes.add(node);

    const ask = async (signal: AbortSignal): Promise<FiledError[]> => {
      const errors = await sendDryRun(this.#endpoint, root, url, body, options, signal);
      return placeDryRunErrors(errors, root, body, this.#endpoint.prefix);
    };
    this.#abandon = askAtRest([...waiting], options, ask, (errors = [], answerChanges) => {
      const isShown = ([node]: FiledError): boolean =>
        subjects.some((subject) => node.isWithin(subject)) && this.#isReached(node);
      this.#answered = this.#asked;
      this.#file(errors.filter(isShown), answerChanges);
      root.publish(answerChanges);
    });
  }

  /** Those with a server-only rule that the user has filled in, and that pass the browser's rules. A file would have to be sent. */
  #subjects(): Subjects {
    const nodes = this.#endpoint.fields.flatMap((pattern) => nodesAt(this.#root, pattern));
    const isReady = (node: FormNode): boolean =>
      this.#isReached(node) && !holdsWithin(node, this.#hasError) && !holdsFile(node.json);
    return new Map(nodes.filter(isReady).map((node) => [node, JSON.stringify(node.json)]));
  }

  /** Loading a record gives every field a new node. */
  #noteStart(): void {
    for (const child of this.#root.children.values()) if (this.#atStart.has(child)) return;
    for (const node of nodesBelow(this.#root)) this.#atStart.set(node, JSON.stringify(node.json));
  }

  /** A record's own e-mail address is taken, but its form must be able to save it unchanged. */
  #isReached(node: FormNode): boolean {
    if (node.json === null) return false;
    const atStart = this.#atStart.get(node);
    return atStart === undefined ? node.isFilled : atStart !== JSON.stringify(node.json);
  }

  /** Answers do not count, or each would change the question. */
  readonly #hasError: HasError = (node) => node.filings.some(({ order }) => order !== answerOrder);

  #file(errors: readonly FiledError[], changes: Changes): void {
    this.#errors = errors;
    this.#filing.replace(errors, changes);
  }
}

/** One input may hold a whole list or object. It then stands for all that lies in it. */
function nodesAt(node: FormNode, [key, ...rest]: PathPattern): FormNode[] {
  if (node.json === null) return [];
  if (key === undefined || node.kind === "value") return [node];
  const children = key === null ? [...node.children.values()] : [node.children.get(key)];
  return children.flatMap((child) => (child ? nodesAt(child, rest) : []));
}
