import { Transform } from "class-transformer";
import { IsEmail, IsInt, IsString, isEnum, isUUID, Matches, Validate, ValidateIf } from "class-validator";

import validator from "validator";
import { HasEvenDigits, IsAfter, IsSlug, Match, PrefixRule, Unregistered } from "./rules";

export class Signup {
  @IsString() password: string;
  @Match((o: Signup) => o.password) confirmation: string;
  @IsSlug() slug: string;
  @IsSlug({ each: true }) tags: string[];
  @Validate(PrefixRule, ["AT", "DE"]) account: string;
  @Validate(PrefixRule, ["CH"], { message: "$property must start with $constraint1" }) swiss: string;
  @Validate(Unregistered) neverChecked: string;
}

export class Period {
  @IsInt() start: number;
  @IsAfter("start") end: number;
  @HasEvenDigits() code: string;
  @ValidateIf((_, value) => !isUUID(value, "4") && !isEnum(value, { none: "-" })) @IsEmail() contact: string;
  @Transform(({ value }) => {
    const isAlpha = typeof value === "string" && validator.isAlpha(value);
    return isAlpha
      ? `${value}
  ${{ isAlpha }.isAlpha}`
      : value;
  })
  @Matches(/^\w+\n {2}true$/)
  word: string;
}
