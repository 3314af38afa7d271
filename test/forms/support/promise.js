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
  const liesIn = (path, outer) =>
    outer === "" || path === outer || [".", "["].some((mark) => path.startsWith(outer + mark));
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

/** How a form that was edited differs from one that starts from the same payload. */
export function tracesOfHistory(form, open) {
  const fresh = open(form.payload());
  if (form.hasDisabled || !isDeepStrictEqual(fresh.payload(), form.payload())) return [];
  const [edited, started] = [messagesIn(form), messagesIn(fresh)];
  return isDeepStrictEqual(edited.sort(), started.sort()) ? [] : [`edited, it shows ${edited}; afresh, ${started}`];
}
