/**
 * What .NET Framework before 4.7.2 takes for an e-mail address, a phone number and a URL. These patterns accept the
 * same texts as its own, which take exponential time. Mono has the same rules.
 */
import { call, member, once } from "../../../model/build.js";
import type { Expression } from "../../../model/index.js";
import { RegexOptions, translatePattern } from "../patterns/index.js";

const { raw } = String;

const international = raw`\u00A0-\uD7FF\uF900-\uFDCF\uFDF0-\uFFEF`;
const letter = `[a-z${international}]`;
const letterOrDigit = raw`[a-z\d${international}]`;
const unreserved = raw`a-z\d\-._~${international}`;
const host = raw`${letterOrDigit}(?:[${unreserved}]*${letterOrDigit})?\.${letter}(?:[${unreserved}]*${letter})?\.?`;

const atom = raw`[a-z\d!#$%&'*+\-/=?^_\x60{|}~${international}]+`;
const fold = raw`(?:(?:[ \t]*\r\n)?[ \t]+)?`;
const quotedUnit = raw`[\x01-\x08\x0B\x0C\x0E-\x1F!#-\[\]-\x7F${international}]|\\[\x01-\x09\x0B-\x7F${international}]`;
const quoted = `"(?:${fold}(?:${quotedUnit}))*${fold}"`;
const mailbox = raw`(?:${atom}(?:\.${atom})*|${quoted})`;

// FluentValidation's pattern is that of .NET Framework, with a stricter host.
const label = raw`${letterOrDigit}(?:[a-z\d\-_~${international}]*${letterOrDigit})?`;
const fluentHost = raw`(?:${label}\.)+${letter}+(?:[\d\-._~]${letter})?`;

const gap = raw`[\s\-.]`;
const areaCode = raw`\d+(?:${gap}\d+)?\)`;

const octet = raw`(?:\d|[1-9]\d|1\d\d|2[0-4]\d|25[0-5])`;
const urlText = (more: string): string => raw`(?:[${unreserved}!$&'()*+,;=:${more}]|%[\da-f]{2})*`;
const authority = raw`(?:${urlText("")}@)?(?:${octet}(?:\.${octet}){3}|${host})(?::\d*)?`;
const path = `(?:/(?!/)${urlText("@/")})?`;

const patterns = {
  emailAddress: `^${mailbox}@${host}$`,
  fluentEmailAddress: `^${mailbox}@${fluentHost}$`,
  phone: raw`^(?:\(\+?${areaCode}|(?:\+\s?)?\d)(?:${gap}?(?:\(${areaCode}|\d))*(?:\s?(?:x|ext\.?)\s?\d+)?$`,
  url: raw`^(?:https?|ftp)://${authority}${path}(?:\?${urlText(raw`@/?\uE000-\uF8FF`)})?(?:#${urlText("@/?")})?$`,
};

export type LegacyFormat = keyof typeof patterns;

export function matchesLegacy(format: LegacyFormat, value: Expression): Expression {
  const translation = translatePattern(patterns[format], "anywhere", RegexOptions.IgnoreCase);
  if (translation.kind !== "exact") throw new Error(`The legacy pattern for ${format} cannot be translated.`);
  return call(member(once(`${format} pattern`, translation.regex), "test"), value);
}
