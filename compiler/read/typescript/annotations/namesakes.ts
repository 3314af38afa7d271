/** The annotations that are .NET's attributes by another syntax, and get their meaning where those do. */
import type { Steps } from "../../../model/index.js";
import type { Constant } from "../../dotnet/declarations.js";
import { known, Unknown, undecided, type Value } from "../evaluate/values.js";
import { optionsAt } from "./annotation.js";
import { fieldNamed, misused, ownField, type Site } from "./site.js";

/** How many arguments each takes before its options. */
const namesakeArities: ReadonlyMap<string, number> = new Map([
  ...["Required", "EmailAddress", "Phone", "Url", "CreditCard"].map((name) => [name, 0] as const),
  ...["StringLength", "MinLength", "MaxLength", "RegularExpression", "Compare"].map((name) => [name, 1] as const),
  ["Range", 2],
]);

export function namesakeSteps(site: Site, builtin: string = site.annotation.name, optionsPosition?: number): Steps {
  const { annotation, fields } = site;
  const arity = namesakeArities.get(builtin) ?? 0;
  if (builtin === "Compare") fieldNamed(annotation.args[0], site);

  // TypeScript has one kind of number. With whole bounds, .NET's Range would round the value first.
  const numberType = builtin === "Range" ? "Double" : "Int32";
  const constantOf = (value: Value): Constant => {
    if (typeof value === "number") return { kind: "number", type: numberType, text: String(value) };
    if (typeof value === "boolean") return { kind: "boolean", value };
    if (typeof value === "string") return { kind: "string", value };
    if (value instanceof RegExp) return { kind: "string", value: patternOf(value) };
    return value instanceof Unknown ? { kind: "unknown", text: "An option" } : { kind: "null" };
  };
  const given = Array.from(
    { length: arity },
    (_, at) => known(annotation.args[at]) ?? misused(site, "an argument is missing"),
  );
  const options = [...optionsAt(annotation, optionsPosition ?? arity)];
  const use = {
    builtin,
    arguments: given.map(constantOf),
    properties: new Map(
      options.map(([name, value]) => [name.replace(/^./, (first) => first.toUpperCase()), constantOf(value)]),
    ),
    source: annotation.written.source,
  };
  const outcome = site.lowerNamesake(use, ownField(site), fields);
  return "steps" in outcome ? outcome.steps : undecided(outcome.serverOnly);
}

function patternOf({ source, flags }: RegExp): string {
  const options = flags.replace(/[^ims]/g, "");
  return options === "" ? source : `(?${options})${source}`;
}
