import { IsEmail, IsOptional, MinLength } from "class-validator";

export class SignUp {
  @IsEmail() email!: string;
  @IsOptional() @MinLength(2) name?: string;
}
