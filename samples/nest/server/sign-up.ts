import { Type } from "class-transformer";
import {
  ArrayMaxSize,
  Equals,
  IsEmail,
  IsIn,
  IsNotEmpty,
  MinLength,
  Validate,
  ValidateIf,
  ValidateNested,
} from "class-validator";
import { IsUnregistered } from "./accounts.js";
import { Repeats } from "./repeats.js";

export class Colleague {
  @IsEmail({}, { message: "Enter your colleague's email address." })
  email!: string;
}

export class SignUp {
  /** ann@example.com has an account already. */
  @Validate(IsUnregistered)
  @IsEmail()
  email!: string;

  @MinLength(10)
  password!: string;

  @Repeats("password", { message: "The passwords differ." })
  repeatPassword!: string;

  @IsIn(["personal", "team"])
  plan: "personal" | "team" = "personal";

  @ValidateIf((signUp: SignUp) => signUp.plan === "team")
  @IsNotEmpty({ message: "A team needs a name." })
  teamName?: string;

  @ArrayMaxSize(3)
  @ValidateNested({ each: true })
  @Type(() => Colleague)
  colleagues: Colleague[] = [];

  @Equals(true, { message: "Accept the terms to go on." })
  acceptTerms!: boolean;
}
