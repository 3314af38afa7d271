import { Type } from "class-transformer";
import {
  ArrayMinSize,
  Equals,
  IsBoolean,
  IsEmail,
  IsIn,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsString,
  Length,
  Matches,
  MaxLength,
  Min,
  MinDate,
  MinLength,
  ValidateIf,
} from "class-validator";

const TOO_LONG = '$target.$property: "$value" has more than $constraint1 `${letters}`\n';

export class Each {
  @IsString({ each: true }) @Length(2, 3, { each: true }) codes: string[];
  @Min(1, { each: true }) @IsIn([1, 2], { each: true }) ranks: number[];
  @Type(() => Date) @MinDate(new Date(0), { each: true }) days: Date[];
  @ArrayMinSize(1, { each: true }) rows: string[][];
}

export class Messages {
  @MaxLength(3, { message: TOO_LONG }) tokens: string;
  @Equals("$&$'", { message: "is not $constraint1, nor $constraint2" }) dollars: string;
  @MinLength(3, { message: ({ property, constraints }) => `${property} needs ${constraints[0]} ($target)` })
  fixed: string;
  @IsInt({ message: (args) => (args.value === undefined ? "missing $property" : `${args.value} is not whole`) })
  live: number;
  @IsString({ message: (args) => `compare ${(args.object as Messages).live}` }) aboutOthers: string;
  @IsString({ message: "", context: { code: 1 } }) blank: string;
}

export class SharedKeys {
  @Matches(/\d/, { message: "digit" })
  @Matches(/[a-z]/, { message: "lower" })
  @Matches(/[A-Z]/, { message: "upper" })
  adjacent: string;
  @Matches(/\d/, { message: "digit" }) @MinLength(4) @Matches(/[a-z]/, { message: "lower" }) apart: string;
  @IsString() @IsString() twice: string;
}

export class Conditions {
  @IsIn(["person", "company"]) kind: string;
  @ValidateIf((o) => o.kind === "company") @IsNotEmpty() vatId: string;
  @ValidateIf((_, value) => value !== "") @IsOptional() @IsEmail() email?: string;
  @ValidateIf(({ kind }) => kind) @ValidateIf((o) => o.vatId.length > 1) @IsInt() mayThrow: number;
  @MinLength(3, { validateIf: (o, value) => o.kind === "person" && value !== "x" }) @IsString() name: string;
  @ValidateIf((o) => "undeclared" in o) @IsBoolean() confirmed: boolean;
  @IsString({ groups: ["create"] }) grouped: string;
}
