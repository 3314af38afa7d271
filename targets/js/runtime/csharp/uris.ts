// A `Uri` is held as its `OriginalString`. The browser's `URL` follows another standard, so none of this uses it.
import { leaveToServer, raise } from "./exceptions.js";
import { hasOnlyPlainLetters, hostTypes, readUriHost, type UriHost } from "./uri-hosts.js";

export type UriKind = "Absolute" | "Relative" | "RelativeOrAbsolute";

export interface AbsoluteUri {
  readonly scheme: string;
  /** What stands between the scheme's colon and the authority, if there is one. */
  readonly slashes: string;
  /** With its `@`. */
  readonly user: string;
  readonly host: UriHost;
  readonly port: number;
  /** The path, the query and the fragment, as they are written. */
  readonly rest: string;
}

/** A `path` is that of a file, such as `/etc` or `C:\temp`. What .NET makes of it depends on the operating system. */
type ParsedUri = AbsoluteUri | "relative" | "path" | "invalid";

/** The schemes that need a host. */
const defaultPorts: Readonly<Record<string, number>> = { http: 80, https: 443, ws: 80, wss: 443, ftp: 21 };

export function defaultPortOf(scheme: string): number {
  if (scheme === "mailto") return 25;
  return Object.keys(defaultPorts).includes(scheme) ? (defaultPorts[scheme] ?? -1) : -1;
}

function withAuthority(scheme: string, slashes: string, text: string): AbsoluteUri | "invalid" {
  const [, user = "", written = "", digits = "", rest = ""] =
    /^([^@/\\?#]*@)?(\[[^\]]*\]|[^:/\\?#]*)(?::([^/?#]*))?(.*)$/s.exec(text) ?? [];
  const host = readUriHost(written);
  if (!host || !/^\d*$/.test(digits) || Number(digits) > 65_535) return "invalid";
  if (/^[^/?#]/.test(rest)) return rest.startsWith("\\") && !written.startsWith("[") ? "invalid" : leaveToServer();
  // .NET respells such an address in some properties and not in others.
  if (host.type === hostTypes.ipv4 && /\b0[0x]0*\b/i.test(written)) leaveToServer();
  return { scheme, slashes, user, host, port: digits ? Number(digits) : defaultPortOf(scheme), rest };
}

function withOtherScheme(scheme: string, text: string): ParsedUri {
  // .NET has rules of its own for each of these.
  if (/^(?:file|gopher|ldap|net\.pipe|net\.tcp|news|nntp|telnet|uuid|vsmacros)$/.test(scheme)) leaveToServer();
  const slashes = text.startsWith("//") ? "//" : "";
  if (text.includes("\\") || /^\/+[a-z][:|]|^[a-z][:|]\//i.test(text)) leaveToServer();
  if (!slashes && scheme !== "mailto")
    return { scheme, slashes, user: "", host: { type: hostTypes.unknown, name: "" }, port: -1, rest: text };
  const uri = withAuthority(scheme, slashes, text.slice(slashes.length));
  if (uri === "invalid" || (slashes && scheme === "mailto")) return leaveToServer();
  // Here only the usual form of an IPv4 address is taken for one.
  const isNumeric = uri.host.type === hostTypes.ipv4 || /^[\d.]+$/.test(uri.host.name);
  return isNumeric && !/^\/\/(?:[^@]*@)?(?:(?:0|[1-9]\d*)\.){3}(?:0|[1-9]\d*)(?![\dx])/i.test(text)
    ? leaveToServer()
    : uri;
}

export function parseUri(original: string): ParsedUri {
  // Before .NET 10 there is a limit, which counts what escaping adds.
  if (original.length > (/^[!-~]*$/.test(original) ? 20_000 : 7000)) leaveToServer();
  const text = /[^ \t\r\n](?:.*[^ \t\r\n])?/s.exec(original)?.[0] ?? "";
  if (/^(?:\/|\\[\\/]|[a-z][:|])/i.test(text)) return "path";
  const [, written, rest = ""] = /^([a-z][a-z\d+.-]*):(.*)$/is.exec(text) ?? [];
  if (!written) return "relative";
  if (written.length > 1000) leaveToServer();
  const scheme = written.toLowerCase();
  if (scheme === "mailto" || defaultPortOf(scheme) < 0) return withOtherScheme(scheme, rest);
  return /^[\\/]{2}/.test(rest) ? withAuthority(scheme, rest.slice(0, 2), rest.slice(2)) : "relative";
}

/** Unless an absolute `Uri` is asked for, a path that starts with a slash is relative on every system. */
export function parseUriAs(text: string, kind: UriKind): AbsoluteUri | "relative" | "invalid" {
  const uri = parseUri(text);
  if (uri === "path") return kind !== "Absolute" && text.startsWith("/") ? "relative" : leaveToServer();
  const unwanted = uri === "relative" ? "Absolute" : "Relative";
  return kind === unwanted ? "invalid" : uri;
}

export function tryCreateUri(text: string | null, kind: UriKind): string | null {
  return text === null || parseUriAs(text, kind) === "invalid" ? null : text;
}

export function createUri(text: string, kind: UriKind): string {
  return tryCreateUri(text, kind) ?? raise("UriFormatException");
}

function isEscaped(text: string): boolean {
  return !/[\0- "<>[\\\]^`{|}\x7F]|%(?![\da-f]{2})/i.test(text);
}

/** .NET rewrites a text with these before it looks at it, and what comes of that is not always what the RFC says. */
function isRewritten(text: string): boolean {
  return /[^\0-\x7F]|%(?:[89a-f][\da-f]|2[de]|3\d|[46][1-9a-f]|[57][\da]|5f|7e)/i.test(text);
}

export function isWellFormedUri(text: string | null, kind: UriKind = "RelativeOrAbsolute"): boolean {
  if (text === null || (kind === "Absolute" && /^\s*[\\/]/.test(text))) return false;
  const uri = parseUriAs(text, kind);
  if (uri === "invalid") return false;
  if (uri === "relative") {
    if (/[\x80-\x9F\uD800-\uFFFF]/.test(text) || (isRewritten(text) && text.includes("%"))) leaveToServer();
    return !/^[^/?#]*:|#|[^\0-\x7F]/.test(text) && isEscaped(text);
  }
  const { scheme, slashes, user, rest } = uri;
  const hasStrayMark = /#.*#/s.test(rest) || (scheme === "ftp" && /^[^#]*\?/.test(rest));
  if (isRewritten(text)) {
    if (/[ "<>^`]/.test(user + rest)) return false;
    const isPlain = hasOnlyPlainLetters(text) && !text.includes("%");
    if (!isPlain || hasStrayMark || !isEscaped(user + rest)) leaveToServer();
  }
  return !slashes.includes("\\") && isEscaped(user + rest) && !hasStrayMark;
}

export function isAbsoluteUri(text: string): boolean {
  const uri = parseUriAs(text, "RelativeOrAbsolute");
  // The server does not get as far as its rules with such a member.
  return uri === "invalid" ? leaveToServer() : uri !== "relative";
}
