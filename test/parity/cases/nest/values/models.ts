import { Type } from "class-transformer";
import {
  Allow,
  ArrayContains,
  ArrayMaxSize,
  ArrayMinSize,
  ArrayNotContains,
  ArrayNotEmpty,
  ArrayUnique,
  Equals,
  IsArray,
  IsBoolean,
  IsDate,
  IsDefined,
  IsDivisibleBy,
  IsEmpty,
  IsEnum,
  IsIn,
  IsInstance,
  IsInt,
  IsNegative,
  IsNotEmpty,
  IsNotEmptyObject,
  IsNotIn,
  IsNumber,
  IsObject,
  IsOptional,
  IsPositive,
  IsString,
  Max,
  MaxDate,
  Min,
  MinDate,
  NotEquals,
  ValidatePromise,
} from "class-validator";

enum Size {
  Small,
  Large = 4,
}
enum Colour {
  Red = "red",
  Green = "green",
}
const Unit = { Gram: "g", Litre: "l" } as const;
const LIMITS = { low: 2 * 3, high: 10 ** 2 - 1 };

export class Presence {
  @IsDefined() defined: string;
  @IsEmpty() empty: string;
  @IsNotEmpty() filled: string;
  @Equals(true) accepted: boolean;
  @NotEquals(null) notNull: string;
  @IsIn(["a", 1, null]) among: string;
  @IsNotIn(["root", "admin"]) user: string;
  @Allow() anything: unknown;
  @ValidatePromise() @IsString() promised: string;
  @IsOptional() @IsDefined() @IsString() contradictory?: string;
}

/** `IsIn` takes only a list, so an enum refuses everything. */
export class Misused {
  @IsOptional() @IsIn(Colour as never) colour: Colour;
}

export class Kinds {
  @IsBoolean() flag: boolean;
  @IsInt() whole: number;
  @IsNumber() real: number;
  @IsNumber({ maxDecimalPlaces: 2 }) price: number;
  @Type(() => Number) @IsNumber({ allowNaN: true, allowInfinity: true }) loose: number;
  @IsEnum(Size) size: Size;
  @IsEnum(Colour) colour: Colour;
  @IsEnum(Unit) unit: string;
  @IsEnum(["x", "y"]) axis: string;
  @IsObject() bag: object;
  @IsNotEmptyObject() filledBag: object;
  @IsNotEmptyObject({ nullable: false }) valuedBag: object;
}

export class Numbers {
  @Min(LIMITS.low) @Max(LIMITS.high) bounded: number;
  @Min(-0.5) @Max(Number.MAX_SAFE_INTEGER) wide: number;
  @IsPositive() positive: number;
  @IsNegative() negative: number;
  @IsDivisibleBy(3) triple: number;
}

export class Dates {
  @Type(() => Date) @IsDate() converted: Date;
  @Type(() => Date) @MinDate(new Date("2020-01-01")) @MaxDate(new Date("2030-01-01T00:00:00Z")) within: Date;
  @Type(() => Date) @MinDate(() => new Date(0)) afterEpoch: Date;
  @Type(() => Date) @IsInstance(Date) instance: Date;
  @IsOptional() @IsDate() unconverted?: Date;
}

export class Lists {
  @IsArray() any: string[];
  @ArrayNotEmpty() filled: string[];
  @ArrayMinSize(1) @ArrayMaxSize(2) few: number[];
  @ArrayContains(["a", "b"]) both: string[];
  @ArrayNotContains([0]) noZero: number[];
  @ArrayUnique() distinct: string[];
  @ArrayUnique({ message: "twice" }) worded: string[];
  @ArrayUnique((item: { id: number }) => item.id) byId: { id: number }[];
  @Type(() => Number) @ArrayUnique() converted: number[];
}
