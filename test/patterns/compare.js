import { translatePattern } from "../../dist/compiler/read/dotnet/patterns/index.js";
import { unicodeDigits } from "../../dist/targets/js/runtime/patterns/digits.table.js";
import { unicodeSpaces } from "../../dist/targets/js/runtime/patterns/spaces.table.js";
import * as unicode from "../../dist/targets/js/runtime/patterns/unicode.js";
import { unicodeWords } from "../../dist/targets/js/runtime/patterns/words.table.js";

const builtins = { ...unicode, unicodeDigits, unicodeSpaces, unicodeWords };

const evaluators = {
  pattern: ({ source, flags }) => new RegExp(source, flags),
  constant: ({ value }) => value,
  builtin: ({ name }) => builtins[name],
  once: ({ value }) => evaluate(value),
  call: (call) => evaluate(call.callee)(...call.arguments.map(evaluate)),
};

export function evaluate(expression) {
  return evaluators[expression.kind](expression);
}

const accepting = { whole: "w", anywhere: "wa" };

/** How a case's two translations fare against the engine's answer: `exact`, `refused`, `invalid`, or a `fault`. */
export function compare({ pattern, options, culture, inputs }, answer) {
  return Object.entries(accepting).map(([match, accepted]) => {
    const { kind, regex, problem } = translatePattern(pattern, match, options, culture);
    const fault = (details) => ({ kind: "fault", pattern, match, options, culture, ...details });
    if (kind === "refused") return { kind };
    if ((kind === "invalid") !== (answer === null)) return fault({ problem: problem ?? ".NET refuses it" });
    if (kind === "invalid") return { kind };
    const translated = evaluate(regex);
    const wrong = inputs.findIndex(
      (input, i) => answer[i] !== "?" && translated.test(input) !== accepted.includes(answer[i]),
    );
    return wrong < 0 ? { kind } : fault({ input: inputs[wrong], answer: answer[wrong] });
  });
}
