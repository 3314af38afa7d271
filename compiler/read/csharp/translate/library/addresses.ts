/** `Uri`, `IPAddress` and `MailAddress`. */
import { binary, call, constant } from "../../../../model/build.js";
import type { Expression } from "../../../../model/index.js";
import { namedType } from "../../symbols/types.js";
import { codeOf } from "../core/choices.js";
import { type Frame, hold } from "../core/frame.js";
import { conditional, method } from "../core/logic.js";
import { refuse } from "../core/refusal.js";
import { listType, scalarType } from "../core/types.js";
import { certain, datum, isNullLiteral, knownNumber, knownText, refuseUse, type Value } from "../core/values.js";
import { typeFrom } from "../meaning/declared-types.js";
import { computed, onCurrentDotnet, plain, type Row } from "./rows.js";

/** `TryCreate`, from an expression that gives the object or null. */
export function tryCreated(made: Expression, className: string, out: Value, frame: Frame): Value {
  if (out.kind !== "out") return refuseUse(out, "as an out argument");
  const code = out.name === "_" ? made : hold(frame, made, out.name);
  out.assign(datum(className, code), frame);
  return datum("bool", binary(code, "!==", constant(null)));
}

function enumValue(fullName: string, code: Expression, frame: Frame): Value {
  return datum(typeFrom(namedType(fullName), frame), code);
}

function uriKind(kind: Value | undefined): Expression {
  const name = ["RelativeOrAbsolute", "Absolute", "Relative"][kind ? (knownNumber(kind) ?? -1) : 1];
  return constant(name ?? refuse("a UriKind that is not constant"));
}

const schemes = ["File", "Ftp", "Ftps", "Http", "Https", "Mailto", "Sftp", "Ssh", "Ws", "Wss"];

const uris: Row[] = [
  ...schemes.flatMap((name) => plain({ [`static Uri.UriScheme${name}: string`]: () => constant(name.toLowerCase()) })),
  ...plain({
    "static Uri.SchemeDelimiter: string": () => constant("://"),
    "Uri.OriginalString: string": (uri) => uri,
    "Uri.IsAbsoluteUri: bool": "isAbsoluteUri",
    "Uri.IsWellFormedOriginalString(): bool": "isWellFormedUri",
    "Uri.Scheme: string": "uriScheme",
    "Uri.UserInfo: string": "uriUserInfo",
    "Uri.Host: string": "uriHost",
    "Uri.Port: count": "uriPort",
    "Uri.IsDefaultPort: bool": "hasDefaultPort",
    "Uri.Authority: string": "uriAuthority",
    "Uri.IsLoopback: bool": "isLoopbackUri",
    "Uri.IsFile: bool": (uri) => binary(call("uriScheme", uri), "===", constant("file")),
    "Uri.AbsolutePath: string": "uriPath",
    "Uri.Query: string": "uriQuery",
    "Uri.PathAndQuery: string": "uriPathAndQuery",
    "Uri.Fragment: string": "uriFragment",
    "Uri.AbsoluteUri: string": "escapedUri",
  }),
  ...computed({
    "static Uri.new(string, [UriKind])": (_, text, kind?) =>
      certain("Uri", call("createUri", codeOf(text), uriKind(kind))),
    "static Uri.TryCreate(string?, UriKind, out)": (frame, text, kind, out) =>
      tryCreated(call("tryCreateUri", codeOf(text), uriKind(kind)), "Uri", out, frame),
    "static Uri.IsWellFormedUriString(string?, UriKind)": (_, text, kind) =>
      datum("bool", call("isWellFormedUri", codeOf(text), uriKind(kind))),
    "static Uri.CheckHostName(string?)": (frame, name) =>
      enumValue("System.UriHostNameType", call("checkHostName", codeOf(name)), frame),
    "Uri.HostNameType": (frame, uri) => enumValue("System.UriHostNameType", call("uriHostType", codeOf(uri)), frame),
  }),
];

const wellKnownAddresses = {
  Any: "0.0.0.0",
  Loopback: "127.0.0.1",
  Broadcast: "255.255.255.255",
  None: "255.255.255.255",
  IPv6Any: "::",
  IPv6Loopback: "::1",
  IPv6None: "::",
};

/** An address is held in its shortest spelling, so a pattern can tell its range. */
function spelledAs({ source }: RegExp): (address: Expression) => Expression {
  return (address) => method({ kind: "pattern", source, flags: "" }, "test", address);
}

const ipAddresses: Row[] = [
  ...Object.entries(wellKnownAddresses).flatMap(([name, address]) =>
    plain({ [`static IPAddress.${name}: IPAddress`]: () => constant(address) }),
  ),
  ...plain({
    "static IPAddress.Parse(string): IPAddress": "parseAddress",
    "static IPAddress.IsLoopback(IPAddress): bool": "isLoopbackAddress",
    "IPAddress.IsIPv6Multicast: bool": spelledAs(/^ff\w\w:/),
    "IPAddress.IsIPv6LinkLocal: bool": spelledAs(/^fe[89ab]\w:/),
    "IPAddress.IsIPv6SiteLocal: bool": spelledAs(/^fe[c-f]\w:/),
    "IPAddress.IsIPv6UniqueLocal: bool": spelledAs(/^f[cd]\w\w:/),
    "IPAddress.IsIPv4MappedToIPv6: bool": spelledAs(/^::ffff:(?:[\d.]+\.\d+|0:\w+)(?:%|$)/),
  }),
  ...computed({
    "static IPAddress.TryParse(string?, out)": (frame, text, out) =>
      tryCreated(call("tryParseAddress", codeOf(text)), "IPAddress", out, frame),
    "IPAddress.AddressFamily": (frame, address) => {
      const family = conditional(method(codeOf(address), "includes", constant(":")), constant(23), constant(2));
      return enumValue("System.Net.Sockets.AddressFamily", family, frame);
    },
    "IPAddress.GetAddressBytes()": (_, address) =>
      certain(listType(scalarType("byte"), "array"), call("addressBytes", codeOf(address))),
  }),
];

function mailOperands(text: Value, { run }: Frame): Expression[] {
  const allowsTwoDots = run.site.server.version < 10;
  return allowsTwoDots ? [codeOf(text), constant(true)] : [codeOf(text)];
}

const mailAddresses: Row[] = [
  ...plain({
    "MailAddress.Address: string": (mail) => call("mailPart", mail, constant("address")),
    "MailAddress.User: string": (mail) => call("mailPart", mail, constant("user")),
    "MailAddress.Host: string": (mail) => call("mailPart", mail, constant("host")),
    "MailAddress.DisplayName: string": (mail) => call("mailPart", mail, constant("displayName")),
  }),
  ...computed({
    "static MailAddress.new(string)": (frame, text) =>
      certain("MailAddress", call("createMailAddress", ...mailOperands(text, frame))),
    "static MailAddress.TryCreate(string?, out)": (frame, text, out) =>
      tryCreated(call("tryCreateMailAddress", ...mailOperands(text, frame)), "MailAddress", out, frame),
    "static MailAddress.TryCreate(string?, string?, out)": (frame, text, displayName, out) =>
      isNullLiteral(displayName) || knownText(displayName) === ""
        ? tryCreated(call("tryCreateMailAddress", ...mailOperands(text, frame)), "MailAddress", out, frame)
        : refuse("a MailAddress with a display name of its own"),
  }),
];

export const addresses: Row[] = onCurrentDotnet([...uris, ...ipAddresses, ...mailAddresses]);
