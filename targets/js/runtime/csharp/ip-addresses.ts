// An `IPAddress` is held as its `ToString()`, which two addresses share exactly when they are equal.
import { leaveToServer, raise } from "./exceptions.js";

/** As `inet_aton` reads it: a part may be octal or hexadecimal, and the last one fills all the bytes that are left. */
export function readIPv4(text: string): string | null {
  const parts = text.split(".");
  if (parts.length > 4 || !parts.every((part) => /^(?:0x[\da-f]+|0[0-7]*|[1-9]\d*)$/i.test(part))) return null;
  const numbers = parts.map((part) => (/^0\d/.test(part) ? Number.parseInt(part, 8) : Number(part)));
  const last = numbers.pop() ?? 0;
  if (numbers.some((part) => part > 255) || last >= 256 ** (4 - numbers.length)) return null;
  while (numbers.length < 4) numbers.push((last >>> (8 * (3 - numbers.length))) & 255);
  return numbers.join(".");
}

/** The eight groups of an address that has no brackets and no zone. */
export function readIPv6(text: string): number[] | null {
  const [, head, dotted] = /^(.*:)(\d+\.\d+\.\d+\.\d+)$/.exec(text) ?? [];
  if (head && dotted) {
    if (/\b0\d/.test(dotted)) leaveToServer();
    const groups = readIPv6(`${head}0:0`);
    const [a = 0, b = 0, c = 0, d = 0] = dotted.split(".").map(Number);
    return groups && Math.max(a, b, c, d) < 256 ? [...groups.slice(0, 6), a * 256 + b, c * 256 + d] : null;
  }
  const halves = text.split("::").map((half) => (half === "" ? [] : half.split(":")));
  const written = halves.flat();
  const hasRoom = halves.length === 1 ? written.length === 8 : halves.length === 2 && written.length < 8;
  if (!hasRoom || !written.every((group) => /^[\da-f]{1,4}$/i.test(group))) return null;
  const groups = written.map((group) => Number.parseInt(group, 16));
  groups.splice(halves[0]?.length ?? 0, 0, ...Array<number>(8 - groups.length).fill(0));
  return groups;
}

function bytesOfGroups(groups: readonly number[]): number[] {
  return groups.flatMap((group) => [group >> 8, group & 255]);
}

export function printIPv6(groups: readonly number[]): string {
  const full = groups.map((group) => group.toString(16)).join(":");
  const endsInIPv4 = /^(?:0:0:0:0:(?:0:0|0:ffff|ffff:0):(?!0:)|(?:\w+:){4}0:5efe:)/.test(full);
  const text = endsInIPv4 ? full.replace(/\w+:\w+$/, bytesOfGroups(groups.slice(6)).join(".")) : full;
  const runs: readonly string[] = text.match(/\b0(?::0(?!\.))+\b/g) ?? [];
  const longest = runs.reduce((best, run) => (run.length > best.length ? run : best), "");
  return longest ? text.replace(new RegExp(`(?:^|:)${longest}(?::|$)`), "::") : text;
}

export function tryParseAddress(text: string | null): string | null {
  if (text === null) return null;
  if (!text.includes(":")) return readIPv4(text);
  const bare = /^\[([^\]]*)\](?::(?:\d*|0x[\dA-Fa-f]*))?$/.exec(text)?.[1] ?? text;
  const [address = "", ...zones] = bare.split("%");
  const groups = readIPv6(address);
  if (!groups) return /^\[.*%/s.test(text) && bare === text ? leaveToServer() : null;
  if (zones.length === 0) return printIPv6(groups);
  // A name is looked up among the server's network interfaces.
  const zone = zones.join("%");
  if (!/^\d{1,9}$/.test(zone)) leaveToServer();
  return printIPv6(groups) + (Number(zone) === 0 ? "" : `%${Number(zone)}`);
}

export function parseAddress(text: string): string {
  return tryParseAddress(text) ?? raise("FormatException");
}

export function addressBytes(address: string): number[] {
  const groups = readIPv6(address.replace(/%.*/, ""));
  return groups ? bytesOfGroups(groups) : address.split(".").map(Number);
}

export function isLoopbackAddress(address: string): boolean {
  // Releases of .NET differ on the rest of 127.0.0.0/8 in this form.
  if (address.startsWith("::ffff:127.")) return address === "::ffff:127.0.0.1" || leaveToServer();
  return address === "::1" || address.startsWith("127.");
}
