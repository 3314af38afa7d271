import { Type } from "class-transformer";
import { IsEmail, IsOptional, MaxLength, Validate, ValidateNested, ValidatorConstraint } from "class-validator";

@ValidatorConstraint({ name: "unused", async: true })
export class Unused {
  async validate(email: unknown): Promise<boolean> {
    await new Promise((resolve) => setTimeout(resolve, 1));
    if (email === "crash@example.com") throw new Error("The database is down.");
    return email !== "taken@example.com";
  }

  defaultMessage(): string {
    return "That address is taken.";
  }
}

export class Friend {
  @Validate(Unused)
  email!: string;
}

export class Member {
  @IsEmail()
  @MaxLength(40)
  @Validate(Unused)
  email!: string;

  @IsOptional()
  @ValidateNested({ each: true })
  @Type(() => Friend)
  friends?: Friend[];
}
