// Seeded texts for each parser: likely ones, of which half then get a few slips.
import { Random } from "../../dist/compiler/verify/bodies/random.js";

const words = (text) => text.split(" ");
const slips = [
  ..." \t\n\r\0\x7F!\"#$%&'()*+,-./:;<=>?@[\\]^_`{|}~019afxAZéÉß中\x85\u00A0\u00AD\u200E。／😀",
  ...words("%20 %41 %2F %2e %C3%A9 %zz .. :: // \uD83D"),
];

function ipv4(random) {
  const part = () => random.pick(words("0 1 1 10 127 127 168 192 255 255 256 010 08 00 0x1F 0x 65536 4294967295"));
  return Array.from({ length: random.pick([4, 4, 4, 4, 4, 1, 2, 3, 5]) }, part).join(".");
}

function ipv6(random) {
  const group = () => random.pick(words("0 0 0 0 1 1 00a ffff FFFF fe80 ff02 2001 db8 5efe fc00"));
  const groups = (count) => Array.from({ length: count }, group);
  const ending = random.below(4) === 0 ? [random.pick([ipv4(random), "127.0.0.1", "1.2.3.4", "0.0.1.2"])] : [];
  if (random.below(3) === 0) return [...groups(random.pick([8, 8, 8, 7, 9]) - 2 * ending.length), ...ending].join(":");
  return `${groups(random.below(5)).join(":")}::${[...groups(random.below(5)), ...ending].join(":")}`;
}

function hostName(random) {
  const labels = [
    ...words("example www com org a B x-y localhost LoopBack 1 9z _s -a b- bücher пример"),
    "l".repeat(63),
  ];
  return Array.from({ length: 1 + random.below(3) }, () => random.pick(labels)).join(".");
}

const host = (random) => random.pick([hostName, hostName, hostName, ipv4, () => `[${ipv6(random)}]`])(random);
const seldom = (random, choices) => (random.below(4) === 0 ? random.pick(choices) : "");

function uri(random) {
  const starts = "http:// http:// https:// https:// https:// HTTPS:// ftp:// wss:// app:// git+ssh:// mailto:me@";
  const odd = "http: http:/ urn: tel: javascript: data:text/ file:/// c:\\ / // ../ ? #";
  const start = random.below(4) === 0 ? random.pick([...words(odd), "", "", ""]) : random.pick(words(starts));
  const segment = () => `/${random.pick([...words("a api v1 a.png . .. é a%20b %C3%A9 %7E a:b [1]"), "", "a b"])}`;
  return [
    start,
    seldom(random, words("me@ me:secret@ @")),
    host(random),
    seldom(random, words(":80 :443 :8080 :0 : :65535 :65536 :080")),
    ...Array.from({ length: random.below(3) }, segment),
    seldom(random, words("? ?a=1&b=2 ?q=é ?u=http%3A%2F%2Fa ?a[]=1")),
    seldom(random, words("# #top #/a?b")),
  ].join("");
}

function address(random) {
  if (random.below(2) === 0) return ipv4(random);
  const text = ipv6(random) + seldom(random, words("%1 %0 %007 %eth0 /64"));
  return random.below(5) === 0 ? `[${text}]${seldom(random, words(":80 : :0x1f :99999"))}` : text;
}

function mail(random) {
  const text = `${random.pick(words('a first.last a+b a. a..b é o\'x "a"'))}@${host(random)}`;
  return random.pick([
    text,
    text,
    text,
    `<${text}>`,
    `Some Name <${text}>`,
    `"A, B" <${text}>`,
    `Name ${text}`,
    `${text}, ${text}`,
  ]);
}

function json(random, depth = 0) {
  const items = () => Array.from({ length: depth < 2 ? random.below(3) : 0 }, () => json(random, depth + 1));
  const nesting = 63 + random.below(3);
  return random.pick([
    () => random.pick(words(String.raw`0 -1.5e3 1e999 01 true false null "a" "[\"\\" "\ud800" "é\u0041" 'a' NaN`)),
    () => `[${items().join(", ")}]`,
    () => `{${items().map((item) => `"a":${item}`)}}`,
    () => (random.below(8) === 0 ? "[".repeat(nesting) + "]".repeat(nesting) : " {}\n"),
  ])();
}

const run = (random, pieces) => Array.from({ length: 1 + random.below(4) }, () => random.pick(words(pieces)));

const wordsOfDates = words("May Monday today AM PM T Z GMT März janvier h - / : . NaN Infinity -Infinity $ ¤ () +");

function day(random) {
  if (random.below(8) === 0) return random.pick([...wordsOfDates, ...words("1 12 2020 200229 20200229")]);
  const year = random.pick(words("2020 2021 1999 1900 0001 9999 0000 0012 0031 0099 0100"));
  const part = () => random.pick(words("1 01 2 02 7 12 12 13 28 29 30 31 32 0 00"));
  return random
    .pick([
      [year, part(), part()],
      [part(), part(), year],
    ])
    .join(random.pick(words("- - / / .")));
}

function time(random) {
  if (random.below(8) === 0) return random.pick(wordsOfDates);
  const part = () => random.pick(words("00 00 05 30 30 59 59 59 59 60"));
  const hour = random.pick(words("0 00 1 09 09 12 12 13 13 23 23 24 25 99"));
  return `${hour}:${part()}${random.pick(["", "", `:${part()}`, `:${part()}.5`, ":01.1234567"])}`;
}

const withMeridiem = (random) => time(random) + (random.below(10) === 0 ? random.pick([" AM", "\u202FPM"]) : "");

function date(random) {
  const iso = `${random.pick(words("2020-02-29 2021-02-29 1999-12-31 2020-13-01"))}T${time(random).padStart(5, "0")}`;
  return random.pick([day(random), day(random), `${day(random)} ${withMeridiem(random)}`, iso, `${iso}Z`]);
}

const makers = {
  date,
  day,
  time: withMeridiem,
  numeral: (random) =>
    random.pick([...wordsOfDates, ...words("0 -0 7 -7 007 1.5 -1.50 0.0 -0.0 1.0 12345678901234567890123456789012")]),
  json,
  base64: (random) => run(random, "QUJD +/9z QUJD QQ== QR== QUI= QUJ= = \r\n").join(""),
  number: (random) => run(random, "0 1 007 -0 +3 ff 2147483647 2147483648 99999999999").join(random.pick(["", "."])),
  uri,
  host: (random) => random.pick([host, host, ipv6])(random),
  address,
  mail,
};

function withSlip(text, random) {
  const at = random.below(text.length + 1);
  return text.slice(0, at) + (random.below(4) === 0 ? "" : random.pick(slips)) + text.slice(at + random.below(2));
}

export function textsFor(topic, seed, count) {
  const random = new Random(topic, seed);
  const texts = Array.from({ length: count }, () => {
    let text = makers[topic](random);
    for (let left = random.pick([0, 0, 0, 1, 1, 3]); left > 0; left--) text = withSlip(text, random);
    return text;
  });
  return ["", " ", ...texts];
}

export const recording = new URL("answers.recording.json", import.meta.url);

export const recordedTexts = (topic) => textsFor(topic, 1, 200);
