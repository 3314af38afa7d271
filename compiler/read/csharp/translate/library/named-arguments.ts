import { type Argument, type Call, refusedValue, type Value } from "../core/values.js";

/** Names of parameters, in the order in which every translated member that has several of them takes them. */
const parameterOrder = [
  ...["input", "pattern", "replacement", "options", "matchTimeout"],
  ...["year", "month", "day", "hour", "minute", "second", "days", "hours", "minutes", "seconds"],
  ...["startIndex", "length", "oldValue", "newValue", "decimals", "digits", "mode"],
  ...["type", "minimum", "maximum", "minimumLength", "maximumLength", "propertyName", "errorMessage"],
];

const rankOf = ({ name = "" }: Argument): number => parameterOrder.indexOf(name);

/** For code that is not the project's: the type arguments, and then the arguments in the order of its parameters. */
export function operandsOf({ arguments: given, typeArguments = [] }: Call): Value[] {
  // C# lets only the named arguments at the end be out of their places.
  const fixed = given.findLastIndex(({ name }) => name === undefined) + 1;
  const named = given.slice(fixed).sort((a, b) => rankOf(a) - rankOf(b));
  const isOrdered = named.length === 1 || named.every((argument) => rankOf(argument) >= 0);
  return [
    ...typeArguments.map((type): Value => ({ kind: "type", type })),
    ...given.slice(0, fixed).map(({ value }) => value),
    ...named.map(({ name, value }) => (isOrdered ? value : refusedValue(`the named argument ${name}`))),
  ];
}
