/** Compares the client's answers with the server's for one endpoint. What is intended is allowed, and no more. */
import type { Model, Rule } from "../model/index.js";
import { foreignKeys } from "./addresses.js";
import { describeError, type PathError } from "./answer.js";
import { type Path, valueAt } from "./bodies/edits.js";
import type { Client, ClientError } from "./client.js";
import { compareAnswers, type Difference } from "./compare.js";
import { isAboutUnsentMember, leavesConversion, rewordedRules } from "./leniency.js";
import { type MemberOnPath, modelsReachedFrom, parsePath, type Trace, tracePath } from "./members.js";
import { ruleBehind } from "./rules.js";
import type { Sample, Survey } from "./survey.js";

export interface Judgement {
  readonly sample: Sample;
  readonly clientErrors: readonly ClientError[];
  readonly differences: readonly Difference[];
}

export class Judge {
  readonly judgements: readonly Judgement[];
  readonly #models: readonly Model[];
  readonly #reworded: ReadonlySet<Rule>;
  /** By `#patternOf`, each error that the client gave for any body. */
  readonly #clientErrors = new Map<string, ClientError>();
  readonly #serverErrors = new Set<string>();
  readonly #traces = new Map<string, Trace>();

  constructor(
    readonly survey: Survey,
    readonly model: Model,
    readonly client: Client,
    /** Whether the action goes on with a default where an input cannot be converted. */
    private readonly ignoresConversion: boolean,
  ) {
    this.#models = modelsReachedFrom(model, client);
    this.#reworded = rewordedRules(this.#models, client);
    const answered = survey.samples.map((sample) => ({ sample, clientErrors: client.validate(model, sample.body) }));
    for (const { sample, clientErrors } of answered) {
      for (const error of clientErrors) this.#clientErrors.set(this.#patternOf(error), error);
      for (const error of sample.answer.errors) this.#serverErrors.add(this.#patternOf(error));
    }
    this.judgements = answered.map((each) => ({ ...each, differences: this.#compare(each.sample, each.clientErrors) }));
  }

  trace(path: string): Trace {
    const trace = this.#traces.get(path) ?? this.#trace(parsePath(path));
    this.#traces.set(path, trace);
    return trace;
  }

  /** An error that the client gives on the same member in the same words, for this body or another. */
  clientErrorLike(error: PathError): ClientError | undefined {
    return this.#clientErrors.get(this.#patternOf(error));
  }

  #trace(path: Path): Trace {
    return tracePath(path, this.model, this.survey.subject.described, this.client);
  }

  #patternOf({ path, message }: PathError): string {
    const names = this.trace(path).members.map(({ name }) => name.toLowerCase());
    return `${names.join(".")}: ${wordsOf(message)}`;
  }

  #compare(sample: Sample, clientErrors: readonly ClientError[]): Difference[] {
    const { answer } = sample;
    const isOfBinding = (error: ClientError): boolean => !ruleBehind(error, this.trace(error.path));
    // The form rightly objects to a value that the server would drop without a word.
    if (this.ignoresConversion && clientErrors.length > 0 && clientErrors.every(isOfBinding)) return [];
    const differences = compareAnswers(answer, this.#inServerTerms(clientErrors, answer.errors), {
      mayMiss: (error) => {
        if (!error) return this.#mayMissThrow(sample);
        return answer.outcome === "unbound" ? this.#mayMissConversion(error, sample) : this.#mayMiss(error, sample);
      },
      mayBeHidden: (error) => this.#mayBeHidden(error, sample),
    });
    // What a partial dry run accepts, the action may reject.
    const isPartial = this.survey.subject.listed.partial !== undefined;
    return isPartial ? differences.filter(({ kind }) => kind !== "onlyClient" && kind !== "order") : differences;
  }

  /** Gives each of the client's errors the path and words of the server's, where those may differ. */
  #inServerTerms(ours: readonly ClientError[], theirs: readonly PathError[]): ClientError[] {
    const said = new Set(ours.map(describeError));
    const unmatched = theirs.filter((error) => !said.has(describeError(error)));
    return ours.map((error) => {
      if (unmatched.length === 0 || theirs.some((other) => describeError(other) === describeError(error))) return error;
      const index = unmatched.findIndex((other) => this.#isSamePath(error, other) && this.#isSameText(error, other));
      return index < 0 ? error : { ...error, ...unmatched.splice(index, 1)[0] };
    });
  }

  #isSamePath(ours: ClientError, theirs: PathError): boolean {
    if (ours.path === theirs.path) return true;
    const { host, listed } = this.survey.subject;
    if (host === "aspnet" && listed.binding !== "json" && ours.path.toLowerCase() === theirs.path.toLowerCase())
      return true;
    // Minimal APIs put the error of a nested `Validate` on the root, if it names no member.
    const rule =
      this.model.server.profile === "minimal" && theirs.path === ""
        ? ruleBehind(ours, this.trace(ours.path))
        : undefined;
    return rule !== undefined && rule.rule.field === undefined;
  }

  #isSameText(ours: ClientError, theirs: PathError): boolean {
    if (ours.message === theirs.message) return true;
    // The two sides read the clock at different moments.
    if (quotesNow(ours.message) && wordsOf(ours.message) === wordsOf(theirs.message)) return true;
    const rule = this.#reworded.size > 0 ? ruleBehind(ours, this.trace(ours.path)) : undefined;
    return rule !== undefined && this.#reworded.has(rule.rule);
  }

  /** A server-only rule explains an error, unless the error is seen to come from another rule. */
  #mayMiss(error: PathError, { baseAnswer }: Sample): boolean {
    const { subject } = this.survey;
    const [head] = parsePath(error.path);
    if (baseAnswer && foreignKeys(baseAnswer, subject).includes(String(head))) return true;
    const { members, models } = this.trace(error.path);
    const member = members.at(-1);
    const onMembers = members.flatMap((each) => rulesOn(each).filter(({ serverOnly }) => serverOnly));
    const onModels = [...models, ...(this.client.program.strays ?? [])]
      .flatMap(({ rules }) => rules.filter((rule) => rule.serverOnly && rule.field === undefined))
      .filter((rule) => !isAboutUnsentMember(rule) || (member !== undefined && !member.field));
    if (onMembers.length + onModels.length === 0) return false;
    const isUnread = member?.described && (!member.field || this.unreadRuleOn(member) !== undefined);
    if (isUnread && !onModels.some(isAboutUnsentMember)) return false;
    return !this.clientErrorLike(error) || (member !== undefined && mayShareWords(member));
  }

  /** The server lists a member's attributes, so one that rulecast has lost cannot hide behind a server-only rule. */
  unreadRuleOn(member: MemberOnPath): string | undefined {
    // The name of a NestJS rule need not be its decorator's.
    if (this.survey.subject.host !== "aspnet") return undefined;
    const read = rulesOn(member).map(({ name }) => name);
    return member.described?.rules.find(({ name }) => !read.includes(name))?.name;
  }

  #mayMissConversion(error: PathError, { body, edits, baseAnswer }: Sample): boolean {
    if (this.survey.subject.host !== "aspnet") return false;
    const path = parsePath(error.path);
    const isLeft = (at: Path): boolean =>
      this.#trace(at).members.some((member) => {
        if (!member.field)
          return member.owner.rules.some((rule) => rule.field === undefined && isAboutUnsentMember(rule));
        return (
          rulesOn(member).some(isAboutUnsentMember) || leavesConversion(member.field, member.owner, valueAt(body, at))
        );
      });
    if (path.length > 0)
      return (
        isLeft(path) ||
        (baseAnswer !== undefined && foreignKeys(baseAnswer, this.survey.subject).includes(String(path[0])))
      );
    // An application's own converter may lose the path, and a minimal API may give none.
    return baseAnswer?.outcome === "unbound" || edits.some(([at]) => isLeft(at));
  }

  #mayMissThrow(sample: Sample): boolean {
    // Then the fault may lie anywhere in the server, such as in its database.
    if (sample.baseAnswer?.outcome === "threw") return true;
    if (this.#mayMissConversion({ path: "", message: "" }, sample)) return true;
    return this.#models.some(({ rules }) => rules.some(({ serverOnly }) => serverOnly));
  }

  /** One attribute or decorator does not stop another, so an error that the server never gives is the client's fault. */
  #mayBeHidden(error: ClientError, { baseAnswer }: Sample): boolean {
    if (this.#serverErrors.has(this.#patternOf(error)) || baseAnswer?.outcome !== "accepted") return true;
    const found = ruleBehind(error, this.trace(error.path));
    if (!found || found.rule.field === undefined) return true;
    const serverOnly = this.#models.flatMap(({ rules }) => rules.filter((rule) => rule.serverOnly));
    return serverOnly.some((rule) => rule.isFluent !== found.rule.isFluent || rule.name === "Required");
  }
}

function rulesOn({ owner, name }: MemberOnPath): Rule[] {
  return owner.rules.filter(({ field }) => field?.toLowerCase() === name.toLowerCase());
}

/** Whether a server-only rule of the member may give a message that the client gives too. */
function mayShareWords(member: MemberOnPath): boolean {
  const rules = rulesOn(member);
  const onClient = rules.filter(({ serverOnly }) => !serverOnly).map(({ name }) => name);
  return rules.some(
    (rule) => rule.serverOnly && (onClient.length === 0 || onClient.includes(rule.name) || isAboutUnsentMember(rule)),
  );
}

/** A message without its numbers, which vary with the limit and the value. */
export function wordsOf(message: string): string {
  return message.replace(/-?\d+(?:[.,]\d+)*/g, "0");
}

function quotesNow(message: string): boolean {
  const now = new Date();
  const minutes = [now.getMinutes(), now.getUTCMinutes()];
  return [...message.matchAll(/\d:(\d\d):\d\d/g)].some(([, minute]) =>
    minutes.some((each) => (each - Number(minute) + 60) % 60 <= 1),
  );
}
