import { dottedInputs } from "../../../../dist/compiler/verify/form.js";

/** A body as an HTML form would post it in a culture, or undefined if no form could. */
export function encodeForm(model, body, culture) {
  const inputs = dottedInputs(model, body, new Intl.NumberFormat(culture).format(0.5)[1]);
  return inputs && new URLSearchParams(inputs).toString();
}
