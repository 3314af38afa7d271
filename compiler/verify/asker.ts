/** Asks one endpoint about bodies, a few at a time, and stops when that has no point. */
import type { Answer } from "./answer.js";
import { Shape } from "./bodies/shape.js";
import { type Connection, requestsAtOnce } from "./connection.js";
import type { NoVerdict, Reply } from "./protocol.js";
import { answerOf } from "./replies.js";
import { type Address, type ModelPart, requestFor } from "./requests.js";
import type { Subject } from "./subject.js";

/** Such a status may be about one body alone. Any other will not change with the next. */
const statusesOfOneBody: readonly number[] = [400, 404, 409, 413, 414, 415, 422, 431];

export class Asker {
  /** How many dry runs it has sent. */
  sent = 0;
  /** The replies without a verdict, since `moveTo`. */
  refusals: NoVerdict[] = [];
  #address: Address = { method: "POST", path: "", query: [] };
  #failure: unknown;
  #turn = 0;
  readonly #lanes: Promise<unknown>[] = [];
  readonly #others: readonly ModelPart[];

  /** `others` are the action's other models, which each request must hold too. */
  constructor(
    readonly subject: Subject,
    others: readonly Subject[],
    private readonly connection: Connection,
    private readonly limit: number,
    private readonly onSent: (count: number) => void,
  ) {
    this.#others = others.map((other) => ({ subject: other, body: new Shape(other.described, 0).sample() }));
  }

  /** The refusal that has ended the asking, if one has. */
  get lastingRefusal(): NoVerdict | undefined {
    return this.refusals.find(({ reason, status = 0 }) => reason !== "stopped" || !statusesOfOneBody.includes(status));
  }

  moveTo(address: Address): void {
    this.#address = address;
    this.refusals = [];
  }

  ask(body: unknown): Promise<Answer | undefined> {
    const lane = this.#turn++ % requestsAtOnce;
    const answer = (this.#lanes[lane] ?? Promise.resolve()).then(() => this.#send(body));
    this.#lanes[lane] = answer.catch((error: unknown) => {
      this.#failure ??= error;
    });
    return answer;
  }

  async #send(body: unknown): Promise<Answer | undefined> {
    if (this.#failure) throw this.#failure;
    if (this.sent >= this.limit || this.lastingRefusal) return undefined;
    const request = requestFor(this.#address, [{ subject: this.subject, body }, ...this.#others]);
    if (!request) return undefined;
    this.onSent(++this.sent);
    const { status, reply: given } = await this.connection.dryRun(request);
    const detail = `The answer, with status ${status}, was not that of a dry run.`;
    const reply = (given as Reply | undefined) ?? { outcome: "unchecked", reason: "stopped", detail, status };
    if (reply.outcome !== "unchecked") {
      return answerOf(
        reply,
        this.subject,
        this.#others.map(({ subject }) => subject),
        body,
      );
    }
    if (reply.reason === "threw") return { outcome: "threw", errors: [{ path: "", message: reply.detail }] };
    this.refusals.push(reply);
    return undefined;
  }
}
