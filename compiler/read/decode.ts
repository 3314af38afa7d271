import { isUtf8 } from "node:buffer";

export interface Decoded {
  readonly text: string;
  /** Set where the file does not tell its encoding, and was taken for Windows-1252, or where it breaks the UTF-8 that it claims. */
  readonly isGuess: boolean;
}

/** What Windows-1252 has at 0x80 to 0x9F. Node 20's own decoder leaves these bytes as control characters. */
const windows1252 = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8DŽ\x8F\x90‘’“”•–—˜™š›œ\x9DžŸ";

/** Decodes a file as editors save it: UTF-8 or UTF-16, else in the code page that it declares, else Windows-1252. */
export function decode(bytes: Buffer): Decoded {
  const encoding = unicodeEncodingOf(bytes) ?? declaredEncodingOf(bytes);
  if (encoding && encoding !== "windows-1252") {
    return { text: new TextDecoder(encoding).decode(bytes), isGuess: encoding === "utf-8" && !isUtf8(bytes) };
  }
  const text = bytes
    .toString("latin1")
    .replace(/[\x80-\x9F]/g, (unit) => windows1252.charAt(unit.charCodeAt(0) - 0x80));
  return { text, isGuess: !encoding };
}

function unicodeEncodingOf(bytes: Buffer): string | undefined {
  const [first, second, third] = bytes;
  // Source text nearly always begins with ASCII, and never with NUL: an early zero is half of a UTF-16 unit.
  if ((first === 0xff && second === 0xfe) || second === 0) return "utf-16le";
  if ((first === 0xfe && second === 0xff) || first === 0) return "utf-16be";
  return (first === 0xef && second === 0xbb && third === 0xbf) || isUtf8(bytes) ? "utf-8" : undefined;
}

/** The code page that an XML declaration names. Unicode is not believed, since the bytes have ruled it out. */
function declaredEncodingOf(bytes: Buffer): string | undefined {
  const [, label] = /^<\?xml[^>]*\sencoding\s*=\s*["']([\w-]+)/.exec(bytes.toString("latin1", 0, 100)) ?? [];
  try {
    const { encoding } = new TextDecoder(label);
    return encoding.startsWith("utf-") ? undefined : encoding;
  } catch {
    return undefined;
  }
}
