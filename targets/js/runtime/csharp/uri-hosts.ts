import { leaveToServer } from "./exceptions.js";
import { printIPv6, readIPv4, readIPv6 } from "./ip-addresses.js";

/** The values of `UriHostNameType`. */
export const hostTypes = { unknown: 0, basic: 1, dns: 2, ipv4: 3, ipv6: 4 } as const;

export interface UriHost {
  readonly type: number;
  readonly name: string;
}

/** Other characters outside ASCII may be dropped, or stand for a dot or a slash. */
export function hasOnlyPlainLetters(text: string): boolean {
  return /^[\0-\x7F\p{L}]*$/u.test(text) && !/[\uD800-\uDFFF]/.test(text) && text.normalize("NFKC") === text;
}

function isDnsLabel(label: string): boolean {
  // .NET estimates how long the label is in Punycode.
  const growth = /[^\0-\x7F]/.test(label) ? 4 + label.replace(/[\0-\xFF]/g, "").length : 0;
  return /^[\p{L}\d][\p{L}\w-]*$/u.test(label) && label.length + growth < 64;
}

function isDnsName(name: string): boolean {
  return name.replace(/\.$/, "").split(".").every(isDnsLabel);
}

/** The name of a Windows computer, whose first two labels may start with a hyphen or an underscore. */
function isUncName(name: string): boolean {
  const labels = /^\d*[\p{L}_-][\p{L}\w-]*(?:\.[\p{L}\w-]+(?:\.[\p{L}\d][\p{L}\w-]*)*)?\.?$/u;
  return name.length <= 256 && labels.test(name);
}

function readBracketedHost(inside: string): UriHost | null {
  if (/[%/]/.test(inside)) leaveToServer();
  const groups = readIPv6(inside);
  return groups && { type: hostTypes.ipv6, name: `[${printIPv6(groups)}]` };
}

export function readUriHost(written: string): UriHost | null {
  if (/^\[.*\]$/s.test(written)) return readBracketedHost(written.slice(1, -1));
  const address = readIPv4(written);
  if (address) return { type: hostTypes.ipv4, name: address };
  // No other character makes up for these.
  if (/[^\w.\xA0-\uFFFF-]/.test(written)) return null;
  if (!hasOnlyPlainLetters(written)) leaveToServer();
  const name = written.replace(/[A-Z]+/g, (letters) => letters.toLowerCase());
  if (isDnsName(name)) return { type: hostTypes.dns, name };
  return isUncName(name) ? { type: hostTypes.basic, name } : null;
}

/** `Uri.CheckHostName`. */
export function checkHostName(name: string | null): number {
  if (!name) return hostTypes.unknown;
  if (name.length > 32_767) leaveToServer();
  const isIPv6 = /^\[?[\da-f]*:[\da-f]*:/i.test(name);
  if (isIPv6 && /\]./s.test(name)) leaveToServer();
  const host = readUriHost(isIPv6 && !name.startsWith("[") ? `[${name}]` : name);
  return !host || host.type === hostTypes.basic ? hostTypes.unknown : host.type;
}
