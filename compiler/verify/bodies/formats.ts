// Well-formed and nearly well-formed text of each format, by the names of the rules that want it. Which is which is
// for the server to say.
import { sampleGuid, scalars } from "./scalars.js";

const hex = (length: number): string => "0123456789abcdef".repeat(8).slice(0, length);

/** Samples are separated by ` | `. */
const table: readonly (readonly [names: RegExp, samples: string])[] = [
  [
    /email/i,
    'ann@example.com | a@b | @b | a@ | a@@b.cz | a b@example.com | a@b@c.cz | "a b"@example.com | a.@example.com',
  ],
  [/email/i, "Ann <ann@example.com> | žofie@example.cz | a@[127.0.0.1] | a+b@gmail.com | a@example.c | a\n@b.cz |  @ "],
  [
    /url|uri$|link|website/i,
    "https://example.com/a?b=c#d | http:// | HTTP://EXAMPLE.COM | ftp://example.com | example.com",
  ],
  [
    /url|uri$/i,
    "http://localhost:3000 | http://a b.cz | //example.com | mailto:a@example.com | https://u:p@example.com",
  ],
  [
    /uuid|guid/i,
    [...scalars.guid, ...[1, 3, 5, 7].map((n) => sampleGuid.replace("-4", "-a").replace("41d3", `${n}1d3`))].join(
      " | ",
    ),
  ],
  [
    /phone/i,
    "+420601123456 | +1 (202) 555-0143 | 2025550143 | +447911123456 | 07911 123456 | +4915123456789 | 601123456",
  ],
  [/phone/i, "555-0143 ext. 12 | 555.0143x9 | 555 x | + | () | ١٢٣ | 555-CALL | 1 EXT 2 "],
  [/card$/i, "4111111111111111 | 4111 1111 1111 1111 | 4111-1111-1111-1112 | 378282246310005 | 0 | - | 18"],
  [/base64/i, `${scalars.bytes.join(" | ")} | QU JD | QUJD\n`],
  [/base32/i, "MFRGG=== | MFRGGZDF | mfrgg=== | MFRGG"],
  [/base58/i, "3yZe7d | 0OIl"],
  [/file|extension/i, "a.png | A.JPG | a.pdf | a.tar.gz | .png | png | a.png. | a.png/b | a.png\\b | a.gif "],
  [/latlong|latitude|longitude/i, "50.08,14.42 | (50.08, 14.42) | 91,0 | 50.08 | 90.1 | -180 | 180.1"],
  [/decimal|numberString|numeric|digit/i, "12.5 | -0.25 | +7 | 12,5 | .5 | 5. | 1e3 | 12.345 | 007"],
  [/currency/i, "$1,234.56 | 1234.56 | -$5 | 1.234,56 | €5 | USD | usd | CZK | XXY"],
  [
    /fqdn|host|domain/i,
    "example.com | a.b.example.co.uk | localhost | example.com. | a_b.com | -a.com | *.example.com",
  ],
  [/width|multibyte|ascii/i, "ｆｕｌｌ | ﾊﾝｶｸ | ｆｕｌｌhalf | half"],
  [/colou?r|hsl/i, "#ff00aa | f0a | #ff00a | #ff00aa80 | rgb(1,2,3) | rgba(1,2,3,.5) | rgb(5%,5%,5%) | rgb(256,0,0)"],
  [/hsl/i, "hsl(120, 50%, 50%) | hsla(120 50% 50% / .5) | hsl(120, 50, 50)"],
  [/hex|octal/i, "deadBEEF | 0x1f | 0o17 | 0755 | 089 | xyz"],
  [/mac/i, "01:23:45:67:89:ab | 01-23-45-67-89-AB | 0123456789ab | 0123.4567.89ab | 01:23:45:67:89"],
  [/isIp$|ipAddress/i, "192.0.2.1 | 192.0.2.256 | 192.0.02.1 | 192.0.2 | 2001:db8::1 | ::ffff:192.0.2.1 | 2001:::1"],
  [/isPort/i, "80 | 0 | 65535 | 65536 | -1 | 080"],
  [/isbn|ean$/i, "9780306406157 | 978-0-306-40615-7 | 0306406152 | 9780306406158 | 96385074"],
  [/isIsin/i, "US0378331005 | US0378331006"],
  [/issn/i, "0378-5955 | 03785955 | 2434-561x | 0378-5954"],
  [/isrc/i, "USRC17607839 | US-RC1-76-07839"],
  [/8601|3339|date/i, `${scalars.dateTime.join(" | ")} | 2021-W24-2 | 2021-166`],
  [/time$/i, "23:59 | 00:00 | 24:00 | 9:30 | 0930 | 12:60"],
  [/timeZone/i, "Europe/Prague | UTC | europe/prague | Mars/Olympus"],
  [/json/i, `{"a":1} | [] | {a:1} | 1 | "a" | null`],
  [/jwt/i, "eyJhbGciOiJub25lIn0.eyJhIjoxfQ.c2ln | eyJhbGciOiJub25lIn0.eyJhIjoxfQ | a.b.c.d"],
  [/3166|6391|locale|country/i, "CZ | cz | CZE | 203 | 999 | XX | cs | en | en-US | en_US | zh-Hant-TW"],
  [/mongo/i, `${hex(24)} | ${hex(23)}`],
  [/hash/i, [8, 32, 40, 48, 64, 96, 128].map(hex).join(" | ")],
  [/firebase/i, "-MabcDEF_123456789xy | -MabcDEF_123456789x"],
  [/booleanString/i, "false | 0 | TRUE | yes"],
  [/bic$/i, "DEUTDEFF | DEUTDEFF500 | DEUTXXFF"],
  [/iban/i, "DE89370400440532013000 | GB82 WEST 1234 5698 7654 32 | DE89370400440532013001"],
  [/btc/i, "1BoatSLRHtKNngkdXEeobR76b53LETtpyT | bc1qw508d6qejxtdg4y5r3zarvary0c5xw7kv8f3t4 | 1Boat"],
  [/ethereum/i, `0x${hex(40)} | ${hex(40)}`],
  [/dataUri/i, "data:text/plain;base64,QUJD | data:,abc | data:text"],
  [/magnet/i, `magnet:?xt=urn:btih:${hex(40)} | magnet:?xt=urn:btih:1`],
  [/mime/i, "text/plain | application/json | text/html; charset=utf-8 | text"],
  [/identity|passport|taxId/i, "12345678Z | 12345678A | 123456789 | C01X00T47 | 01-1234567 | 07-1234567 | 12345678"],
  [/postal|zip/i, "12345 | 12345-6789 | 110 00 | SW1A 1AA | K1A 0B1 | 1234"],
  [/semver|version/i, "1.2.3 | 1.2.3-rc.1+build | v1.2.3 | 1.2 | 01.2.3"],
  [/password/i, "Passw0rd! | VeryL0ng&Str0ng#Pass | Passw0rd | passw0rd! | PASSW0RD! | Password! | Pa0!"],
];

export const allFormats: readonly string[] = table.flatMap(([, samples]) => samples.split(" | "));

export function formatsFor(names: readonly string[]): string[] {
  return table.flatMap(([pattern, samples]) => (names.some((name) => pattern.test(name)) ? samples.split(" | ") : []));
}
