// The properties of a `Uri`. Those that .NET respells are given only where it is plain what comes of that.
import { leaveToServer, raise } from "./exceptions.js";
import { hasOnlyPlainLetters, hostTypes } from "./uri-hosts.js";
import { type AbsoluteUri, defaultPortOf, isAbsoluteUri, parseUri } from "./uris.js";

function absoluteUriOf(text: string): AbsoluteUri {
  const uri = isAbsoluteUri(text) && parseUri(text);
  return typeof uri === "object" ? uri : raise("InvalidOperationException");
}

export function uriScheme(text: string): string {
  return absoluteUriOf(text).scheme;
}

export function uriHost(text: string): string {
  const { name, type } = absoluteUriOf(text).host;
  if (name !== name.toLowerCase() || (type === hostTypes.basic && /[^\0-\x7F]/.test(name))) leaveToServer();
  return name === "loopback" ? leaveToServer() : name;
}

export function uriHostType(text: string): number {
  return absoluteUriOf(text).host.type;
}

export function uriPort(text: string): number {
  return absoluteUriOf(text).port;
}

export function hasDefaultPort(text: string): boolean {
  return uriPort(text) === defaultPortOf(uriScheme(text));
}

export function uriAuthority(text: string): string {
  return uriHost(text) + (hasDefaultPort(text) ? "" : `:${uriPort(text)}`);
}

export function isLoopbackUri(text: string): boolean {
  const name = uriHost(text);
  if (uriHostType(text) === hostTypes.ipv4) return name.startsWith("127.");
  return /^\[::.*\./.test(name) ? leaveToServer() : name === "localhost" || name === "[::1]";
}

function escapedPart(part: string): string {
  if (/\p{Cc}|\\|%(?!2[0-9bcf]|3[abdf]|40|5[bd])/iu.test(part) || !hasOnlyPlainLetters(part)) leaveToServer();
  return part.replace(/[ "<>^`{|}\x80-\uFFFF]/g, encodeURIComponent);
}

export function uriUserInfo(text: string): string {
  const user = absoluteUriOf(text).user.slice(0, -1);
  return /[^\w.~:!$&'()*+,;=-]/.test(user) ? leaveToServer() : user;
}

export function uriPath(text: string): string {
  const { rest, slashes, scheme } = absoluteUriOf(text);
  // To FTP, a question mark is part of the path.
  if (scheme === "ftp" && rest.includes("?")) leaveToServer();
  const path = escapedPart(rest.replace(/[?#].*/s, ""));
  if (/(?:^|\/)\.\.?(?:\/|$)/.test(path) || /%2f/i.test(path)) leaveToServer();
  return path || (slashes && "/");
}

export function uriQuery(text: string): string {
  const { rest, scheme } = absoluteUriOf(text);
  const query = /^[^?#]*(\?[^#]*)/.exec(rest)?.[1] ?? "";
  return query && scheme === "ftp" ? leaveToServer() : escapedPart(query);
}

export function uriFragment(text: string): string {
  const fragment = /#.*/s.exec(absoluteUriOf(text).rest)?.[0] ?? "";
  return fragment.includes("#", 1) ? leaveToServer() : escapedPart(fragment);
}

export function uriPathAndQuery(text: string): string {
  return uriPath(text) + uriQuery(text);
}

export function escapedUri(text: string): string {
  const { scheme, slashes, user } = absoluteUriOf(text);
  const authority = (user && `${uriUserInfo(text)}@`) + uriAuthority(text);
  return `${scheme}:${slashes && "//"}${authority}${uriPathAndQuery(text)}${uriFragment(text)}`;
}

export function uriToText(text: string): string {
  if (text.includes("%") || !hasOnlyPlainLetters(text)) leaveToServer();
  return isAbsoluteUri(text) ? decodeURIComponent(escapedUri(text)) : text;
}
