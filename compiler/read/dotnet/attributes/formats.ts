import { call, constant, member, not, subject } from "../../../model/build.js";
import type { Expression, Limits } from "../../../model/index.js";
import { plain } from "../messages/composite-format.js";
import type { Wording } from "../messages/message.js";
import { textOf } from "../names.js";
import { innermost, isFile, isScalar } from "../types/member-type.js";
import { ignoresUnusedBase64Bits } from "../versions.js";
import { type LegacyFormat, matchesLegacy } from "./legacy-formats.js";
import { type BuiltinAttribute, type Meaning, notOnType, type Target, unlessNull, wrongType } from "./meaning.js";

function ofText(passes: Expression, wording: Wording, target: Target, limits?: Limits): Meaning {
  if (!isScalar(target.member.type, "String")) return wrongType(target, wording);
  return { ...wording, failsWhen: unlessNull(target, not(passes)), ...(limits && { limits }) };
}

function currentOr(legacy: LegacyFormat, current: Expression, { server }: Target): Expression {
  return server.hasLegacyFormats ? matchesLegacy(legacy, subject) : current;
}

export const emailAddress: BuiltinAttribute = (_, target) => {
  const passes = call(target.server.isFramework ? "hasOneInnerAtSign" : "isEmailAddress", subject);
  const template = "The {0} field is not a valid e-mail address.";
  return ofText(currentOr("emailAddress", passes, target), { template }, target, { email: true });
};

export const phone: BuiltinAttribute = (_, target) => {
  const template = "The {0} field is not a valid phone number.";
  return ofText(currentOr("phone", call("isPhone", subject), target), { template }, target);
};

export const url: BuiltinAttribute = (_, target) => {
  if (isScalar(target.member.type, "Uri")) return notOnType(target);
  const template = "The {0} field is not a valid fully-qualified http, https, or ftp URL.";
  return ofText(currentOr("url", call("hasUrlScheme", subject), target), { template }, target);
};

export const creditCard: BuiltinAttribute = (_, target) =>
  ofText(call("passesLuhn", subject), { template: "The {0} field is not a valid credit card number." }, target);

export const base64String: BuiltinAttribute = (_, target) => {
  const passes = call(ignoresUnusedBase64Bits(target.server) ? "isLenientBase64String" : "isBase64String", subject);
  return ofText(passes, { template: "The {0} field is not a valid Base64 encoding." }, target);
};

export const fileExtensions: BuiltinAttribute = ({ properties }, target) => {
  const listed = textOf(properties.get("Extensions"))?.trim() || "png,jpg,jpeg,gif";
  const names = listed.replace(/[ .]/g, "").toLowerCase().split(",");
  const extensions = names.map((name) => `.${name}`);
  const template = "The {0} field only accepts files with the following extensions: {1}";
  const passes = call(member(constant(extensions), "includes"), call("extensionOf", subject));
  const wording = { template, values: [plain(extensions.join(", "))] };
  if (!isFile(innermost(target.member.type))) return ofText(passes, wording, target);
  const mistake =
    "it takes only a string. For a file, check Path.GetExtension(file.FileName) in an attribute of your own";
  return { ...wrongType(target, wording), mistake };
};
