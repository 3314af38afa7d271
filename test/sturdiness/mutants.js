// Mutates source a token at a time, mostly for one of its own kind, so that most mutants get past the parser.
import fc from "fast-check";

const token = /"(?:[^"\\\n]|\\.)*"|\d[\w.]*|[\p{L}_$][\p{L}\d_$]*|[=!<>]=+|=>|&&|\|\||\?\?|\?\.|\S/gu;

const kinds = [
  { test: /^"./, extremes: ['""', '"{"', '"{9}"', '"{0:}"', '"("', '"__proto__"', '"\\u2028*/"', '"$value"', "null"] },
  { test: /^\d/, extremes: ["0", "-1", "0.5", "1e999", "2147483648", "99999999999999999999", '"1"', "null", "true"] },
  { test: /^\p{Lu}/u, extremes: ["Object", "Missing", "constructor", "__proto__", "toString"] },
  { test: /^[\p{L}_$]/u, extremes: ["null", "this", "constructor", "__proto__", "valueOf", "arguments", "x"] },
  { test: /^(?:[=!<>]=+|&&|\|\||\?\?|[-+*/%])$/, extremes: ["+", "/", "%", "==", "&&", "??", "<<", "^"] },
  { test: /./, extremes: ["", "?", "!", ","] },
];
const kindOf = (text) => kinds.find(({ test }) => test.test(text));

function mutate(source, { at, choice, action }) {
  if (action === "drop a line") {
    const lines = source.split("\n");
    return lines.toSpliced(at % lines.length, 1).join("\n");
  }
  const tokens = [...source.matchAll(token)].filter(
    ([text]) => action === "any token" || kindOf(text) !== kinds.at(-1),
  );
  if (tokens.length === 0) return source;
  const { 0: text, index } = tokens[at % tokens.length];
  const kind = kindOf(text);
  const others =
    action === "sibling" ? tokens.map(([each]) => each).filter((each) => kindOf(each) === kind) : kind.extremes;
  return source.slice(0, index) + others[choice % others.length] + source.slice(index + text.length);
}

const edit = fc.record({
  at: fc.nat(),
  choice: fc.nat(),
  action: fc.constantFrom("sibling", "sibling", "sibling", "extreme", "extreme", "drop a line", "any token"),
});

export function mutantsOf(sources, options) {
  const mutant = fc
    .tuple(fc.constantFrom(...sources), fc.array(edit, { minLength: 1, maxLength: 5 }))
    .map(([source, edits]) => edits.reduce(mutate, source));
  return fc.sample(mutant, { ...options, unbiased: true });
}
