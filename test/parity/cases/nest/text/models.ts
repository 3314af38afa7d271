import {
  Contains,
  IsAlpha,
  IsAlphanumeric,
  IsAscii,
  IsBase32,
  IsBase58,
  IsBase64,
  IsBIC,
  IsBooleanString,
  IsBtcAddress,
  IsByteLength,
  IsCreditCard,
  IsCurrency,
  IsDataURI,
  IsDateString,
  IsDecimal,
  IsEAN,
  IsEmail,
  IsEthereumAddress,
  IsFirebasePushId,
  IsFQDN,
  IsFullWidth,
  IsHalfWidth,
  IsHash,
  IsHexadecimal,
  IsHexColor,
  IsHSL,
  IsIBAN,
  IsIdentityCard,
  IsIP,
  IsISBN,
  IsISIN,
  IsISO4217CurrencyCode,
  IsISO6391,
  IsISO8601,
  IsISO31661Alpha2,
  IsISO31661Alpha3,
  IsISO31661Numeric,
  IsISRC,
  IsISSN,
  IsJSON,
  IsJWT,
  IsLatitude,
  IsLatLong,
  IsLocale,
  IsLongitude,
  IsLowercase,
  IsMACAddress,
  IsMagnetURI,
  IsMilitaryTime,
  IsMimeType,
  IsMobilePhone,
  IsMongoId,
  IsMultibyte,
  IsNumberString,
  IsOctal,
  IsPassportNumber,
  IsPhoneNumber,
  IsPort,
  IsPostalCode,
  IsRFC3339,
  IsRgbColor,
  IsSemVer,
  IsStrongPassword,
  IsSurrogatePair,
  IsTaxId,
  IsTimeZone,
  IsUppercase,
  IsUrl,
  IsUUID,
  IsVariableWidth,
  Length,
  Matches,
  MaxLength,
  MinLength,
  NotContains,
} from "class-validator";

export class Letters {
  @Contains("ab") seed: string;
  @NotContains("ab") noSeed: string;
  @IsAlpha() alpha: string;
  @IsAlpha("de-DE") alphaGerman: string;
  @IsAlphanumeric() alphanumeric: string;
  @IsAscii() ascii: string;
  @IsLowercase() lower: string;
  @IsUppercase() upper: string;
  @IsFullWidth() fullWidth: string;
  @IsHalfWidth() halfWidth: string;
  @IsVariableWidth() variableWidth: string;
  @IsMultibyte() multibyte: string;
  @IsSurrogatePair() pair: string;
  @IsByteLength(2, 5) bytes: string;
  @IsByteLength(2) someBytes: string;
  @IsStrongPassword({ minLength: 6, minSymbols: 0 }) password: string;
}

export class Lengths {
  @Length(2, 4) between: string;
  @Length(2) atLeast: string;
  @MaxLength(2) short: string;
  @MinLength(2) long: string;
  @Matches(/^[a-z]+\d$/i) pattern: string;
  @Matches(/a/g) global: string;
  @Matches("^x+$", "i") fromText: string;
  @Matches(/^a$/, { message: "not $constraint1" }) worded: string;
}

export class Encodings {
  @IsBase32() base32: string;
  @IsBase58() base58: string;
  @IsBase64({ urlSafe: true }) base64: string;
  @IsHexadecimal() hex: string;
  @IsOctal() octal: string;
  @IsHash("md5") hash: string;
  @IsJSON() json: string;
  @IsJWT() jwt: string;
  @IsBooleanString() flag: string;
  @IsNumberString({ no_symbols: true }) numeral: string;
  @IsDecimal({ decimal_digits: "2" }) decimal: string;
  @IsDataURI() dataUri: string;
  @IsMimeType() mime: string;
  @IsSemVer() version: string;
  @IsHexColor() hexColour: string;
  @IsRgbColor() rgb: string;
  @IsRgbColor(false) plainRgb: string;
  @IsHSL() hsl: string;
}

export class Addresses {
  @IsEmail() email: string;
  @IsEmail({ allow_display_name: true }) namedEmail: string;
  @IsUrl({ protocols: ["https"], require_protocol: true }) url: string;
  @IsFQDN() domain: string;
  @IsIP() ip: string;
  @IsIP(6) ip6: string;
  @IsPort() port: string;
  @IsMACAddress({ no_separators: true }) mac: string;
  @IsMACAddress({ message: "no MAC" }) wordedMac: string;
  @IsMagnetURI() magnet: string;
  @IsMobilePhone("de-DE", { strictMode: true }) mobile: string;
  @IsPhoneNumber() phone: string;
  @IsPhoneNumber("DE") germanPhone: string;
  @IsPostalCode("DE") postalCode: string;
  @IsLatLong() place: string;
  @IsLatitude() latitude: string;
  @IsLongitude() longitude: string;
}

export class Identifiers {
  @IsUUID() uuid: string;
  @IsUUID("4") uuid4: string;
  @IsUUID(["1", "5"]) uuid1Or5: string;
  @IsMongoId() mongo: string;
  @IsFirebasePushId() push: string;
  @IsEAN() ean: string;
  @IsISBN(13) isbn: string;
  @IsISIN() isin: string;
  @IsISRC() isrc: string;
  @IsISSN({ require_hyphen: true }) issn: string;
  @IsIdentityCard("ES") card: string;
  @IsPassportNumber("US") passport: string;
  @IsTaxId() taxId: string;
}

export class Money {
  @IsCreditCard() creditCard: string;
  @IsCurrency({ allow_negatives: false }) amount: string;
  @IsIBAN({ whitelist: ["DE"] }) iban: string;
  @IsBIC() bic: string;
  @IsBtcAddress() bitcoin: string;
  @IsEthereumAddress() ether: string;
  @IsISO4217CurrencyCode() currency: string;
}

export class TimesAndPlaces {
  @IsISO8601({ strict: true }) iso: string;
  @IsDateString() day: string;
  @IsRFC3339() instant: string;
  @IsMilitaryTime() time: string;
  @IsTimeZone() zone: string;
  @IsLocale() locale: string;
  @IsISO6391() language: string;
  @IsISO31661Alpha2() country2: string;
  @IsISO31661Alpha3() country3: string;
  @IsISO31661Numeric() countryNumber: string;
}
