/** Puts a body into the request that its endpoint expects. */
import { isObject } from "./bodies/edits.js";
import { bracketedInputs, dottedInputs, type Input } from "./form.js";
import type { RealRequest } from "./protocol.js";
import type { Subject } from "./subject.js";

/** All of a request but its models. */
export interface Address {
  readonly method: string;
  readonly path: string;
  readonly query: readonly Input[];
}

export interface ModelPart {
  readonly subject: Subject;
  readonly body: unknown;
}

/** Below what servers and proxies allow. */
const longestQuery = 4000;

/** Undefined if no request could hold the bodies. Where two models share a name, the first one's value is sent. */
export function requestFor({ method, path, query }: Address, parts: readonly ModelPart[]): RealRequest | undefined {
  const inputs: Record<"form" | "query", Input[]> = { form: [], query: [...query] };
  let json: unknown;
  for (const { subject, body } of parts) {
    const { binding, prefix } = subject.listed;
    // How NestJS takes anything else depends on the parser and the pipe. In a list, it is a fault of the list.
    const needsObject = subject.takesList || subject.host === "nest";
    if (needsObject && !isObject(body)) return undefined;
    const whole = subject.takesList ? [body] : body;
    if (binding === "json") {
      json = prefix === undefined ? whole : { ...(isObject(json) && json), [prefix]: whole };
      continue;
    }
    const own = inputsFor(subject, whole);
    if (!own) return undefined;
    const taken = new Set(inputs[binding].map(([name]) => name.toLowerCase()));
    inputs[binding].push(...own.filter(([name]) => !taken.has(name.toLowerCase())));
  }

  const request = { method, path, query: new URLSearchParams(inputs.query).toString() };
  if (request.query.length > longestQuery) return undefined;
  if (json !== undefined) return { ...request, content: { type: "application/json", text: JSON.stringify(json) } };
  if (!parts.some(({ subject }) => subject.listed.binding === "form")) return request;
  const text = new URLSearchParams(inputs.form).toString();
  return { ...request, content: { type: "application/x-www-form-urlencoded", text } };
}

function inputsFor(
  { host, listed, described, takesList, decimalSeparator }: Subject,
  body: unknown,
): Input[] | undefined {
  const { binding, prefix } = listed;
  const json = JSON.stringify(body);
  // A URL cannot hold half of a surrogate pair.
  if (/\\ud[89a-f]/.test(json)) return undefined;
  if (host === "nest") {
    if (!isObject(body) || json.includes('"__proto__"')) return undefined;
    return bracketedInputs(prefix === undefined ? body : { [prefix]: body }, binding === "form");
  }
  const type = takesList ? ({ kind: "list", item: described.type } as const) : described.type;
  const inputs = dottedInputs({ ...described, type }, body, decimalSeparator);
  if (!prefix || !inputs) return inputs;
  // A page's form always posts some input of its bound object. Without one, the binder looks for keys with no prefix.
  if (inputs.length === 0) return undefined;
  return inputs.map(([name, text]) => [name.startsWith("[") ? prefix + name : `${prefix}.${name}`, text]);
}
