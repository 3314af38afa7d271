/** Reads the reply to a dry run as an answer about one model, with paths as the client spells them. */
import { formatPath } from "../../targets/js/runtime/path.js";
import type { Answer, PathError } from "./answer.js";
import { byParserPosition, isMember, pathOfKey, splitKey, unboundPathOfKey } from "./keys.js";
import type { Verdict } from "./protocol.js";
import type { Subject } from "./subject.js";

interface KeyedError {
  readonly key: string;
  readonly message: string;
}

/** MVC keeps no more, and the client reports all. */
const mostErrors = 200;

/** `others` are the action's other models, whose errors are left out. Undefined if the reply is cut short. */
export function answerOf(
  verdict: Verdict,
  subject: Subject,
  others: readonly Subject[],
  body: unknown,
): Answer | undefined {
  const all = Object.entries(verdict.errors ?? {}).flatMap(([key, messages]) =>
    messages.map((message) => ({ key, message })),
  );
  if (subject.host === "aspnet" && all.length >= mostErrors - 1) return undefined;
  const errors = all.filter(({ key }) => belongsTo(key, subject) || !others.some((other) => belongsTo(key, other)));
  const at =
    (pathOf: typeof pathOfKey) =>
    ({ key, message }: KeyedError): PathError => ({
      path: formatPath(pathOf(withoutPrefix(key, subject), subject.described, body)),
      message,
    });

  if (verdict.outcome === "unbound") {
    return { outcome: "unbound", errors: [at(unboundPathOfKey)(firstParserError(errors, subject))] };
  }
  const unconverted = errors.filter(({ key }) => verdict.unconverted?.includes(key));
  if (unconverted.length > 0) {
    const firstOfEach = unconverted.filter(({ key }, index) => unconverted[index - 1]?.key !== key);
    const isOwn = firstOfEach.every(({ key }) => belongsTo(key, subject));
    return { outcome: "unbound", errors: firstOfEach.map(at(isOwn ? unboundPathOfKey : pathOfKey)) };
  }
  return { outcome: errors.length > 0 ? "refused" : "accepted", errors: errors.map(at(pathOfKey)) };
}

/** Beside the parser's error, MVC says that the parameter is required. */
function firstParserError(errors: readonly KeyedError[], subject: Subject): KeyedError {
  const parsers = errors.filter(({ key, message }) => key.startsWith("$") || /position \d+\.$/.test(message));
  const own = errors.filter(({ key }) => key === "" || belongsTo(key, subject));
  return parsers.toSorted(byParserPosition)[0] ?? own[0] ?? errors[0] ?? { key: "", message: "" };
}

function belongsTo(key: string, subject: Subject): boolean {
  return key.startsWith("$") || isMember(splitKey(withoutPrefix(key, subject))[0], subject.described);
}

function withoutPrefix(key: string, { host, listed: { prefix }, takesList }: Subject): string {
  const hasPrefix =
    host === "aspnet" && prefix && `${key}.`.replace("[", ".").toLowerCase().startsWith(`${prefix.toLowerCase()}.`);
  const rest = hasPrefix ? key.slice(prefix.length) : key;
  return takesList ? rest.replace(/^[$\w]*\[0\]/, "") : rest;
}
