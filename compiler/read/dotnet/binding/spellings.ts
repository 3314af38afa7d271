/** The further spellings of scalars that Newtonsoft.Json and MVC's form binders take. */
import { builtin, call, constant } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { firstPartOfDate } from "../messages/dates.js";
import { symbolsOf } from "../messages/numbers.js";
import { type DotnetServer, defaultCulture } from "../settings.js";
import { type Scalar, widthOf } from "../types/scalars.js";
import { hasStrictJsonSpellings, readsEndOfDay } from "../versions.js";

/** By a scalar's name, or else by its family. */
type Spellings = Partial<Record<string, Expression>>;

const shared: Spellings = {
  Guid: builtin("looseGuid"),
  TimeSpan: builtin("looseTime"),
};

const newtonsoft: Spellings = {
  ...shared,
  String: builtin("looseText"),
  DateTime: call("looseDate", constant("month")),
  DateTimeOffset: call("looseDate", constant("month")),
  Char: builtin("codeAsCharacter"),
  TimeOnly: builtin("exactTime"),
  Int32: builtin("looseInteger"),
  Byte: builtin("looseInteger"),
  Int16: builtin("looseInteger"),
  integer: builtin("roundedInteger"),
  float: call("looseFloat", constant("."), constant(","), constant("Infinity")),
  decimal: builtin("signedDecimal"),
  boolean: builtin("numberAsBool"),
  bytes: builtin("looseBytes"),
};

/** MVC's type converters also read hexadecimal. A minimal API calls `TryParse`, which does not. */
function postedInteger(scalar: Scalar, { needsEachInput, mapsForms }: DotnetServer): Expression {
  if (needsEachInput || mapsForms) return builtin("looseInteger");
  const { bits, isSigned } = widthOf(scalar);
  return isSigned ? call("postedInteger", constant(bits)) : call("postedInteger");
}

function posted(scalar: Scalar, server: DotnetServer): Spellings {
  const culture = cultureOfInputs(server);
  const { point, group } = symbolsOf(culture);
  const first = constant(firstPartOfDate(culture));
  return {
    ...shared,
    String: builtin("postedText"),
    Uri: builtin("looseText"),
    Char: builtin("trimmedText"),
    DateTime: call("looseDate", first),
    DateTimeOffset: call("looseDate", first),
    DateOnly: call("looseDate", first, constant(false)),
    TimeOnly: builtin("looseTime"),
    integer: postedInteger(scalar, server),
    float: call("looseFloat", constant(point), constant(group), constant("∞")),
    decimal: call("looseDecimal", constant(point), constant(group)),
    boolean: builtin("looseBool"),
    bytes: builtin("looseText"),
  };
}

/** Where System.Text.Json of another version reads differently from that of .NET 10. */
function spellingByVersion({ name }: Scalar, server: DotnetServer): Expression | undefined {
  if (name === "TimeOnly" || name === "TimeSpan")
    return hasStrictJsonSpellings(server) ? builtin("longTime") : undefined;
  if (name === "DateTime" || name === "DateTimeOffset") return readsEndOfDay(server) ? builtin("endOfDay") : undefined;
  return undefined;
}

/** The culture in which the `form` binder reads numbers and dates. */
export function cultureOfInputs({ inputSource, mapsForms, culture }: DotnetServer): string {
  return inputSource === "query" || mapsForms ? defaultCulture : culture;
}

/** The runtime's `Spelling` for a scalar, if the server's binder differs from System.Text.Json in .NET 10. */
export function spellingOf(scalar: Scalar, server: DotnetServer): Expression | undefined {
  const { binder } = server;
  if (binder === "json") return spellingByVersion(scalar, server);
  const spellings = binder === "form" ? posted(scalar, server) : newtonsoft;
  return spellings[scalar.name] ?? spellings[scalar.family];
}

/** Whether some spellings of a scalar are left to the server, and bound as unknown. */
export function hasUnknownSpellings({ name, family }: Scalar, { binder }: DotnetServer): boolean {
  return binder !== "json" && (family === "ticks" || family === "bytes" || name === "Guid");
}
