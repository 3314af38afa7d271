/** The functions of packages that carried code may call. */
import { and, binary, call, constant, member, not, once, or, undefinedValue } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { type External, undecided } from "../evaluate/values.js";
import { conditional, globalNamed, hasType, invoke, isArray, isPresent, lambda, list, local } from "../expressions.js";
import { libraryNameOf } from "../libraries/index.js";
import type { Release } from "../libraries/releases.js";
import { ruleOfFunction } from "../rules/index.js";
import { validatorFunction } from "../rules/standard-rule.js";

const input = local("input");

/** Lodash's smallest functions, as they behave on JSON. */
const lodash = new Map([
  ["castArray", conditional(isArray(input), input, list([input]))],
  ["isArray", isArray(input)],
  ["isBoolean", hasType(input, "boolean")],
  ["isEmpty", or(not(isPresent(input)), not(member(invoke(globalNamed("Object"), "keys", input), "length")))],
  ["isNil", not(isPresent(input))],
  ["isNull", binary(input, "===", constant(null))],
  ["isNumber", hasType(input, "number")],
  ["isObject", and(hasType(input, "object"), isPresent(input))],
  ["isString", hasType(input, "string")],
  ["isUndefined", binary(input, "===", undefinedValue)],
]);

function fromLodash(name: string): Expression | undefined {
  const body = lodash.get(name);
  return body && once(name, lambda(["input"], body));
}

function fromClassValidator(name: string, _: string, release: Release): Expression | undefined {
  const rule = ruleOfFunction(name, release);
  const operands = ["first", "second"].slice(0, rule?.arity);
  return rule && once(name, lambda(["input", ...operands], rule.test(input, ...operands.map(local))));
}

/** These few exports are not the default of a module of their name. */
function fromValidator(name: string): Expression | undefined {
  return /Locales$|^(version|isISO6346|isFreightContainerID)$/.test(name) ? undefined : validatorFunction(name);
}

const byLibrary = new Map<string, (name: string, specifier: string, release: Release) => Expression | undefined>([
  ["class-validator", fromClassValidator],
  ["validator", fromValidator],
  ["libphonenumber-js", (name, from) => ({ kind: "import", from, name, as: name })],
  ["lodash", fromLodash],
  ["lodash-es", fromLodash],
]);

export function packageFunction({ specifier, path, args, why }: External, release: Release): Expression {
  const library = libraryNameOf(specifier);
  // `validator/lib/isEmail` and `lodash/isString` name their function themselves.
  const inSpecifier = library === "libphonenumber-js" ? undefined : /\/(\w+)(\.js)?$/.exec(specifier)?.[1];
  const [name = inSpecifier, ...members] = path.filter((key) => key !== "default");
  const isFunction = name !== undefined && !args && members.length === 0;
  return (isFunction && byLibrary.get(library)?.(name, specifier, release)) || undecided(why);
}

const each: Expression = { kind: "member", object: local("options"), name: "each", optional: true };
const built = call(local("build"), conditional(each, constant("each value in "), constant("")), local("args"));

/** class-validator's `buildMessage`, for code that calls it while it validates. */
export const buildMessage: Expression = once("buildMessage", lambda(["build", "options"], lambda(["args"], built)));
