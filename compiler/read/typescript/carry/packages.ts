/** The functions of packages that carried code may call. */
import { and, binary, builtin, call, constant, member, not, once, or, undefinedValue } from "../../../model/build.js";
import type { Builtin, Expression } from "../../../model/index.js";
import { type External, undecided } from "../evaluate/values.js";
import { conditional, globalNamed, hasType, invoke, isArray, isPresent, lambda, list, local } from "../expressions.js";
import { libraryNameOf } from "../libraries/index.js";
import type { Release } from "../libraries/releases.js";
import { ruleOfFunction } from "../rules/index.js";
import { validatorFunction } from "../rules/standard-rule.js";

interface Mention {
  readonly specifier: string;
  readonly release: Release;
  /** Infinity unless the function is called on the spot. */
  readonly argumentCount: number;
}

const input = local("input");

/** Lodash's smallest functions, as they behave on JSON. */
const lodash = new Map([
  ["castArray", conditional(isArray(input), input, list([input]))],
  ["isArray", isArray(input)],
  ["isBoolean", hasType(input, "boolean")],
  ["isEmpty", or(not(isPresent(input)), not(member(invoke(globalNamed("Object"), "keys", input), "length")))],
  ["isFinite", invoke(globalNamed("Number"), "isFinite", input)],
  ["isInteger", invoke(globalNamed("Number"), "isInteger", input)],
  ["isNaN", invoke(globalNamed("Number"), "isNaN", input)],
  ["isNil", not(isPresent(input))],
  ["isNull", binary(input, "===", constant(null))],
  ["isNumber", hasType(input, "number")],
  ["isObject", and(hasType(input, "object"), isPresent(input))],
  ["isString", hasType(input, "string")],
  ["isUndefined", binary(input, "===", undefinedValue)],
]);

/** Those that the runtime has, each with the number of arguments beyond which it is not followed. */
const lodashInRuntime = new Map<string, readonly [Builtin, number]>([
  ["keys", ["lodashKeys", 1]],
  ["values", ["lodashValues", 1]],
  ["includes", ["lodashIncludes", 2]],
  ["cloneDeep", ["lodashCloneDeep", 1]],
  ["toString", ["lodashToString", 1]],
  ["trim", ["lodashTrim", 1]],
  ["toLower", ["lodashToLower", 1]],
  ["toUpper", ["lodashToUpper", 1]],
  ["compact", ["lodashCompact", 1]],
  ["uniq", ["lodashUniq", 1]],
  ["difference", ["lodashDifference", 2]],
]);

function fromLodash(name: string, { argumentCount }: Mention): Expression | undefined {
  const inRuntime = lodashInRuntime.get(name);
  if (inRuntime) return argumentCount <= inRuntime[1] ? builtin(inRuntime[0]) : undefined;
  const body = lodash.get(name);
  return body && once(name, lambda(["input"], body));
}

function fromClassValidator(name: string, { release }: Mention): Expression | undefined {
  const rule = ruleOfFunction(name, release);
  const operands = ["first", "second"].slice(0, rule?.arity);
  return rule && once(name, lambda(["input", ...operands], rule.test(input, ...operands.map(local))));
}

/** These few exports are not the default of a module of their name. */
function fromValidator(name: string): Expression | undefined {
  return /Locales$|^(version|isISO6346|isFreightContainerID)$/.test(name) ? undefined : validatorFunction(name);
}

const byLibrary = new Map<string, (name: string, mention: Mention) => Expression | undefined>([
  ["class-validator", fromClassValidator],
  ["validator", fromValidator],
  ["libphonenumber-js", (name, { specifier }) => ({ kind: "import", from: specifier, name, as: name })],
  ["lodash", fromLodash],
  ["lodash-es", fromLodash],
]);

export function packageFunction(
  { specifier, path, args, why }: External,
  release: Release,
  argumentCount = Infinity,
): Expression {
  const library = libraryNameOf(specifier);
  // `validator/lib/isEmail` and `lodash/isString` name their function themselves.
  const inSpecifier = library === "libphonenumber-js" ? undefined : /\/(\w+)(\.js)?$/.exec(specifier)?.[1];
  const [name = inSpecifier, ...members] = path.filter((key) => key !== "default");
  const isFunction = name !== undefined && !args && members.length === 0;
  return (isFunction && byLibrary.get(library)?.(name, { specifier, release, argumentCount })) || undecided(why);
}

const each: Expression = { kind: "member", object: local("options"), name: "each", optional: true };
const built = call(local("build"), conditional(each, constant("each value in "), constant("")), local("args"));

/** class-validator's `buildMessage`, for code that calls it while it validates. */
export const buildMessage: Expression = once("buildMessage", lambda(["build", "options"], lambda(["args"], built)));
