// Reads what an application replies, in each of the usual shapes, as an answer of the parity harness.

import { byParserPosition, pathOfKey, unboundPathOfKey } from "../../../dist/compiler/verify/keys.js";
import { CaseError } from "../../parity/case-error.js";

/** The words in which binders and JSON parsers say that they cannot convert a value. */
const conversionFailures = [
  /^The value '.*' is (not valid( for .*)?|invalid)\.$/s,
  // Classic MVC keeps the exception, and has no words for it.
  /^$/,
  /^A non-empty request body is required\.$/,
  /^Value \[.*\] is not valid for a \[.*\] property!$/s,
  /^(Cannot get the value of a token type|Cannot read incomplete UTF-16|Either the JSON value is not in a supported format)/,
  /LineNumber: \d+ \| BytePositionInLine: \d+/,
  /Path '.*', line \d+, position \d+\.$/s,
];

export function answerOf(response, endpoint, body) {
  if (response.status >= 500) return { outcome: "threw", errors: [] };
  if (response.status > 400 && response.status !== 422) {
    throw new CaseError(`${endpoint.name} answers ${response.status}.\n${response.content}`);
  }
  const errors = Object.entries(errorsIn(response)).flatMap(([key, messages]) =>
    messages.map((message) => ({ key, message })),
  );
  if (errors.length === 0 && response.status < 400) return { outcome: "accepted", errors: [] };
  // A minimal API says nothing about a body that it cannot bind.
  if (errors.length === 0) return { outcome: "unbound", errors: [{ path: [], message: "" }] };

  const failures = errors.filter((error) => isConversionFailure(error) || isBlankNumber(error, endpoint, body));
  if (failures.length === 0) {
    const atPath = ({ key, message }) => ({ path: pathOfKey(key, endpoint, body), message });
    return { outcome: "refused", errors: errors.map(atPath) };
  }
  const certain = endpoint.binding === "json" ? failures.toSorted(byParserPosition).slice(0, 1) : failures;
  const unbound = ({ key }) => ({ path: unboundPathOfKey(key, endpoint, body), message: "" });
  return { outcome: "unbound", errors: certain.map(unbound) };
}

/** The messages by key: from a page that the probe has watched, from problem details, or from Web API 2. */
function errorsIn({ status, headers, content }) {
  if (headers["model-state"] !== undefined) return JSON.parse(headers["model-state"]);
  if (status < 400 || !headers["content-type"]?.includes("json")) return {};
  const reply = JSON.parse(content);
  return reply.errors ?? reply.ModelState ?? {};
}

function isConversionFailure({ key, message }) {
  return key.startsWith("$") || key === "serializerErrors" || conversionFailures.some((words) => words.test(message));
}

/** Classic MVC's binder cannot put an empty input into a number either, but says so in the words of [Required]. */
function isBlankNumber({ key }, { isClassic, binding, type, objects }, body) {
  if (!isClassic || binding !== "form") return false;
  const member = objects[type.name].find(({ name }) => name === key);
  const isBlank = body?.[key] === null || body?.[key]?.trim?.() === "";
  return isBlank && member?.type.kind === "integer";
}
