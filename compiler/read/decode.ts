import { isUtf8 } from "node:buffer";

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's own decoder leaves these bytes as control characters. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Decodes a file as editors save it: UTF-8 or UTF-16, with a byte-order mark or without, else Windows-1252. */
export function decode(bytes: Buffer): string {
  const [first, second] = bytes;
  // Source text never holds NUL, and nearly always begins with ASCII: an early zero is half of a UTF-16 unit.
  if ((first === 0xff && second === 0xfe) || second === 0) return new TextDecoder("utf-16le").decode(bytes);
  if ((first === 0xfe && second === 0xff) || first === 0) return new TextDecoder("utf-16be").decode(bytes);
  if (isUtf8(bytes)) return bytes.toString("utf8").replace(/^\uFEFF/, "");
  return bytes.toString("latin1").replace(/[\x80-\x9F]/g, (unit) => windows1252.charAt(unit.charCodeAt(0) - 0x80));
}
