import {
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsOptional,
  Length,
  Min,
  Validate,
  type ValidationArguments,
  ValidatorConstraint,
} from "class-validator";
import { i18nValidationMessage } from "nestjs-i18n";

@ValidatorConstraint({ name: "even" })
class Even {
  validate(value: unknown) {
    return typeof value === "number" && value % 2 === 0;
  }
  defaultMessage() {
    return "validation.number.even";
  }
}

@ValidatorConstraint({ name: "agrees" })
class Agrees {
  validate(value: unknown, args: ValidationArguments) {
    return args.constraints[0](args.object) === value;
  }
  defaultMessage(args: ValidationArguments) {
    return `${args.property} differs from ${String(args.constraints[0]).split(".").pop()}`;
  }
}

export class Member {
  @IsNotEmpty({ message: "validation.blank" })
  @Length(2, 4, { message: i18nValidationMessage("validation.length") })
  name: string;

  @IsEmail({}, { message: i18nValidationMessage("validation.email") })
  email: string;

  @IsInt()
  @Min(2, { message: i18nValidationMessage("validation.number.least", { unit: "years" }) })
  @Validate(Even)
  age: number;

  @IsOptional()
  @IsIn(["a", "b"], { message: i18nValidationMessage("choice") })
  @Length(1, 1, { message: i18nValidationMessage("validation.unwritten") })
  plan: string;

  @IsOptional()
  @Validate(Agrees, [(member: Member) => member.name])
  again: string;
}
