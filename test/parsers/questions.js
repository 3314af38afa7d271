// What probe/Program.cs asks .NET, asked of the runtime.

import { dateCultures } from "../../dist/compiler/read/csharp/translate/library/free-dates.js";
import { firstPartOfDate } from "../../dist/compiler/read/dotnet/messages/dates.js";
import { fromBase64 } from "../../dist/targets/js/runtime/csharp/bytes.js";
import { rethrowUnlessLeft } from "../../dist/targets/js/runtime/csharp/exceptions.js";
import * as free from "../../dist/targets/js/runtime/csharp/free-text.js";
import * as addresses from "../../dist/targets/js/runtime/csharp/ip-addresses.js";
import { jsonKindOf } from "../../dist/targets/js/runtime/csharp/json-text.js";
import { createMailAddress, mailPart } from "../../dist/targets/js/runtime/csharp/mail-addresses.js";
import * as parsing from "../../dist/targets/js/runtime/csharp/parsing.js";
import { checkHostName } from "../../dist/targets/js/runtime/csharp/uri-hosts.js";
import * as parts from "../../dist/targets/js/runtime/csharp/uri-parts.js";
import { createUri, isAbsoluteUri, isWellFormedUri, tryCreateUri } from "../../dist/targets/js/runtime/csharp/uris.js";

const ofUri = (kind) => (read) => (text) => read(createUri(text, kind));

/** The last stands for the invariant culture. */
const inCultures = (ticksOf) =>
  [...dateCultures, "en-US"].map((culture) => {
    const first = firstPartOfDate(culture);
    return (text) => ticksOf(text, first, culture === "en-US")?.toString() ?? null;
  });

const inStyles = (styles) => (text) => {
  const numeral = free.plainNumeralOrNull(text, styles, ".");
  const values = [parsing.tryParseDecimal(numeral, ".", ","), parsing.tryParseDouble(numeral, ".", ",", "Infinity")];
  return values.map((value) => (value === null ? "False" : "True")).join("/");
};

export const questions = {
  uri: [
    ...["Absolute", "Relative", "RelativeOrAbsolute"].map((kind) => (text) => tryCreateUri(text, kind) !== null),
    ...["Absolute", "Relative"].map((kind) => (text) => isWellFormedUri(text, kind)),
    ...[isWellFormedUri, isAbsoluteUri, parts.uriToText].map(ofUri("RelativeOrAbsolute")),
    ...[
      parts.uriScheme,
      parts.uriHost,
      parts.uriHostType,
      parts.uriPort,
      parts.uriAuthority,
      parts.isLoopbackUri,
      parts.uriUserInfo,
      parts.uriPath,
      parts.uriQuery,
      parts.uriFragment,
      parts.escapedUri,
    ].map(ofUri("Absolute")),
  ],
  host: [checkHostName],
  address: [
    addresses.parseAddress,
    (text) => addresses.addressBytes(addresses.parseAddress(text)).join(),
    (text) => addresses.isLoopbackAddress(addresses.parseAddress(text)),
  ],
  json: [jsonKindOf, (text) => jsonKindOf(text) === 7],
  base64: [(text) => fromBase64(text).join()],
  number: [
    (text) => parsing.tryParseBigInteger(text)?.toString() ?? null,
    parsing.tryParseHexadecimal,
    (text) => parsing.tryParseInteger(parsing.digitsOrNull(text)),
    parsing.tryParseVersion,
  ],
  date: inCultures(free.tryParseAnyDate),
  day: inCultures(free.tryParseAnyDay),
  time: [
    ...inCultures((text, _, hasMeridiem) => free.tryParseAnyTime(text, hasMeridiem)),
    ...inCultures(free.tryParseAnySpan),
  ],
  numeral: [0, 32, 36, 167, 511].map(inStyles),
  mail: ["address", "user", "displayName"].map(
    (name) => (text, version) => mailPart(createMailAddress(text, version < 10), name),
  ),
};

/** Undefined where the runtime leaves the text to the server. */
export function answerOf(question, text, version) {
  try {
    const answer = question(text, version);
    return typeof answer === "string" ? answer.toWellFormed() : answer;
  } catch (thrown) {
    if (thrown instanceof Error) return `!${thrown.name}`;
    rethrowUnlessLeft(thrown);
  }
}

/** The answers that differ from .NET's, and the share of all answers that are left to the server. */
export function compare(topic, texts, answers, version = 10) {
  const all = texts.flatMap((text, row) =>
    questions[topic].map((question, index) => ({
      text,
      index,
      server: answers[row][index],
      client: answerOf(question, text, version),
    })),
  );
  const given = all.filter(({ client }) => client !== undefined);
  return { wrong: given.filter(({ client, server }) => client !== server), left: 1 - given.length / all.length };
}
