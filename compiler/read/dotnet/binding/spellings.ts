/** The further spellings of scalars that Newtonsoft.Json and MVC's form binders take. */
import { builtin, call, constant } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { symbolsOf } from "../messages/numbers.js";
import type { DotnetServer } from "../settings.js";
import type { Scalar } from "../types/scalars.js";

/** By a scalar's name, or else by its family. */
type Spellings = Partial<Record<string, Expression>>;

const shared: Spellings = {
  String: builtin("looseText"),
  Guid: builtin("looseGuid"),
  DateTime: builtin("looseDate"),
  DateTimeOffset: builtin("looseDate"),
  DateOnly: builtin("looseDateOnly"),
  TimeOnly: builtin("looseTime"),
  TimeSpan: builtin("looseTime"),
};

const newtonsoft: Spellings = {
  ...shared,
  Char: builtin("codeAsCharacter"),
  Int32: builtin("looseInteger"),
  Byte: builtin("looseInteger"),
  Int16: builtin("looseInteger"),
  integer: builtin("roundedInteger"),
  float: call("looseFloat", constant("."), constant(","), constant("Infinity")),
  decimal: builtin("signedDecimal"),
  boolean: builtin("numberAsBool"),
  bytes: builtin("looseBytes"),
};

function posted(culture: string): Spellings {
  const { point, group } = symbolsOf(culture);
  const signed = (bits: number): Expression => call("postedInteger", constant(bits));
  return {
    ...shared,
    Uri: builtin("looseText"),
    Char: builtin("trimmedText"),
    SByte: signed(8),
    Int16: signed(16),
    Int32: signed(32),
    Int64: signed(64),
    integer: call("postedInteger"),
    float: call("looseFloat", constant(point), constant(group), constant("∞")),
    decimal: call("looseDecimal", constant(point), constant(group)),
    boolean: builtin("looseBool"),
    bytes: builtin("looseText"),
  };
}

/** The runtime's `Spelling` for a scalar, if the server's binder takes more than System.Text.Json does. */
export function spellingOf({ name, family }: Scalar, { binder, culture }: DotnetServer): Expression | undefined {
  if (binder === "json") return undefined;
  const spellings = binder === "form" ? posted(culture) : newtonsoft;
  return spellings[name] ?? spellings[family];
}

/** Whether some spellings of a scalar are left to the server, and bound as unknown. */
export function hasUnknownSpellings({ name, family }: Scalar, { binder }: DotnetServer): boolean {
  return binder !== "json" && (family === "ticks" || family === "bytes" || name === "Guid");
}
