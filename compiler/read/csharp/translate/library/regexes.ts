/** The static members of `Regex`. Those of an instance are `regexOf`'s. */
import { refuse } from "../core/refusal.js";
import { regexOf } from "../meaning/regexes.js";
import { computed, type Meaning, type Row } from "./rows.js";

function onRegex(name: string): Meaning {
  return (frame, text, pattern, ...rest) => {
    const [replacement, options] = name === "Replace" ? rest : [undefined, ...rest];
    return (
      regexOf(pattern, options).call?.(name, replacement ? [text, replacement] : [text], frame) ??
      refuse(`such a call of Regex.${name}`)
    );
  };
}

export const regexes: Row[] = computed({
  "static Regex.new(string, [RegexOptions], [TimeSpan])": (_, pattern, options?) => regexOf(pattern, options),
  "static Regex.IsMatch(string, string, [RegexOptions], [TimeSpan])": onRegex("IsMatch"),
  "static Regex.Match(string, string, [RegexOptions], [TimeSpan])": onRegex("Match"),
  "static Regex.Matches(string, string, [RegexOptions])": onRegex("Matches"),
  "static Regex.Split(string, string, [RegexOptions])": onRegex("Split"),
  "static Regex.Replace(string, string, string, [RegexOptions])": onRegex("Replace"),
});
