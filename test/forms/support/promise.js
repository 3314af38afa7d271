// The promise of forms: one is valid exactly when its payload is, and shows what the server would say of that.
import { isDeepStrictEqual } from "node:util";
import { formatPath } from "../../../dist/targets/js/runtime/path.js";

/** As `path: message`. */
export function messagesIn(form) {
  return form.parts().flatMap(({ path, messages }) => messages.map((message) => `${formatPath(path)}: ${message}`));
}

/** Where a form falls short of a verdict on its payload, as phrases. */
export function shortcomings(form, { valid, errors }) {
  const isValid = form.isValid();
  if (isValid !== undefined && isValid !== valid)
    return [`the form is ${isValid ? "valid" : "invalid"}, its payload is not`];
  if (isValid === undefined) return [];

  const parts = form.parts().map((part) => ({ ...part, path: formatPath(part.path) }));
  const isShown = ({ path, rule, message }) => {
    const above = parts.filter((part) => liesIn(path, part.path));
    const nearest = above.filter((part) => part.path === above.at(-1).path);
    // The errors of a disabled control fall to one above it, and a blank input has its own wording.
    const showing = form.hasDisabled ? above : nearest;
    return showing.some(({ messages }) => messages.includes(message) || (rule === "required" && messages.length > 0));
  };
  // A rule that throws names no field, and a form may have a better error to show in its place.
  return errors
    .filter((error) => error.rule !== "error" && !isShown(error))
    .map(({ path, message }) => `the form lacks ${path}: ${message}`);
}

function liesIn(path, outer) {
  return outer === "" || path === outer || [".", "["].some((mark) => path.startsWith(outer + mark));
}

/**
 * The messages that should not be there, as phrases. A server stops at some errors and so hides others, which a form
 * shows at once. So a message is right if the validator gives it for the payload, or once some of the other places
 * that show errors hold their values from `validBody`.
 */
export function strayMessages(form, validate, validBody) {
  const parts = form.parts().filter(({ messages }) => messages.length > 0);
  const payload = form.payload();
  // No value repairs a dictionary's key that cannot be bound, so the validator can tell nothing of such a form.
  const isBadKey = ({ path }) =>
    path.length > 1 &&
    isObject(valueAt(payload, path)) &&
    validate(payload).errors.some((error) => error.rule === "type" && error.path === formatPath(path));
  if (parts.some(isBadKey)) return [];
  return parts.flatMap((part) => {
    const path = formatPath(part.path);
    const unexplained = new Set(part.messages);
    const others = parts.filter((other) => !liesIn(path, formatPath(other.path))).map((other) => other.path);
    for (const body of repairedBodies(payload, others, validBody, validate)) {
      for (const error of validate(body).errors) {
        // A rule that throws names no field, and a blank input has its own wording.
        if (error.rule === "error" || liesIn(error.path, path)) unexplained.delete(error.message);
        if (error.path === path && (valueAt(payload, part.path) ?? null) === null && isBindingError(error))
          unexplained.clear();
      }
      if (unexplained.size === 0) break;
    }
    return Array.from(unexplained, (message) => `the form should not show ${path}: ${message}`);
  });
}

export function segmentsOfPath(path) {
  const segments = path.matchAll(/\[(\d+|"(?:\\.|[^"\\])*")\]|([^.[]+)/g);
  return Array.from(segments, ([, literal, name]) => name ?? JSON.parse(literal));
}

function isObject(value) {
  return typeof value === "object" && value !== null;
}

function isBindingError({ rule }) {
  return rule === "required" || rule === "type";
}

function* repairedBodies(payload, places, validBody, validate) {
  for (const repaired of selectionsOf(places)) {
    // A valid body may do without a place, and then has no value to offer for it.
    for (const source of [validBody, undefined]) {
      yield repaired.reduce((json, place) => withValueFrom(source, json, place), payload);
    }
  }
  // An error of the model as a whole shows on no place that could be repaired, and it hides `Validate`.
  for (const name of Object.keys(payload)) yield withValueFrom(validBody, payload, [name]);
  // What cannot be bound may lie inside one input, or where the valid body has no value to offer.
  const unbound = validate(payload).errors.filter(isBindingError);
  for (const source of [validBody, undefined]) {
    yield unbound.reduce((json, { path }) => withValueFrom(source, json, segmentsOfPath(path)), payload);
  }
  // An abstract model is no body until it has a discriminator.
  yield { ...validBody, ...payload };
}

/** None, all, and all but one or two, which are those that a rule compares with. */
function* selectionsOf(items) {
  yield [];
  yield items;
  for (const kept of items) yield items.filter((item) => item !== kept);
  for (const [index, first] of items.entries()) {
    for (const second of items.slice(0, index)) yield items.filter((item) => item !== first && item !== second);
  }
}

function valueAt(json, path) {
  return path.reduce((value, key) => value?.[key], json);
}

/** A copy of `json` with the valid body's value at a path. A row that the valid body lacks takes its first row's. */
function withValueFrom(valid, json, [key, ...rest]) {
  if (key === undefined || !isObject(json)) return valid;
  const part = withValueFrom(
    Object.hasOwn(valid ?? {}, key) ? valid[key] : Object.values(valid ?? {})[0],
    json[key],
    rest,
  );
  return Array.isArray(json) ? json.with(key, part) : { ...json, [key]: part };
}

/** How a form that was edited differs from one that starts from the same payload. */
export function tracesOfHistory(form, fresh) {
  if (form.hasDisabled || !isDeepStrictEqual(fresh.payload(), form.payload())) return [];
  const [edited, started] = [messagesIn(form), messagesIn(fresh)];
  return isDeepStrictEqual(edited.sort(), started.sort()) ? [] : [`edited, it shows ${edited}; afresh, ${started}`];
}
