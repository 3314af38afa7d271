import { compare } from "./compare.js";
import { base64String, creditCard, emailAddress, fileExtensions, phone, url } from "./formats.js";
import { length, maxLength, minLength, stringLength } from "./lengths.js";
import type { BuiltinAttribute } from "./meaning.js";
import { range } from "./range.js";
import { regularExpression } from "./regular-expression.js";
import { required } from "./required.js";
import { allowedValues, deniedValues, enumDataType } from "./values.js";

/**
 * The rules of System.ComponentModel.DataAnnotations, whose resources give the default messages.
 * `[CustomValidation]` is custom code, and `[DataType]` never fails.
 */
export const builtinAttributes: ReadonlyMap<string, BuiltinAttribute> = new Map([
  ["AllowedValues", allowedValues],
  ["Base64String", base64String],
  ["Compare", compare],
  ["CreditCard", creditCard],
  ["DeniedValues", deniedValues],
  ["EmailAddress", emailAddress],
  ["EnumDataType", enumDataType],
  ["FileExtensions", fileExtensions],
  ["Length", length],
  ["MaxLength", maxLength],
  ["MinLength", minLength],
  ["Phone", phone],
  ["Range", range],
  ["RegularExpression", regularExpression],
  ["Required", required],
  ["StringLength", stringLength],
  ["Url", url],
]);
