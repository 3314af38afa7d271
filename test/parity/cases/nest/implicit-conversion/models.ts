import { PartialType, PickType } from "@nestjs/mapped-types";
import { Type } from "class-transformer";
import {
  Equals,
  IsArray,
  IsDate,
  IsEnum,
  IsIn,
  IsInt,
  IsObject,
  IsString,
  Min,
  MinLength,
  ValidateNested,
} from "class-validator";

export class Line {
  @IsString() sku: string;
  @Min(1) quantity: number;
}

enum Level {
  Low,
  High,
}
type Direction = "asc" | "desc";
const sizes = [1, 2] as const;
type Size = (typeof sizes)[number];
interface Bag {
  a?: number;
}

export class Query {
  @IsInt() page: number;
  @MinLength(2) term: string;
  @Equals(true) flag: boolean;
  @IsDate() since: Date;
  @IsEnum(Level) level: Level;
  @IsString() direction: Direction;
  @IsIn(sizes) size: Size;
  @IsInt() optional?: number;
}

export class Unconverted {
  @IsInt() nullable: number | null;
  @IsInt() inferred = 1;
  @IsInt() mixed: number | string;
  @IsObject() bag: Bag;
  @IsArray() @IsInt({ each: true }) numbers: number[];
  @ValidateNested() line: Line;
  @ValidateNested({ each: true }) lines: Line[];
  @Type(() => String) @IsString() overruled: number;
}

export class Patch extends PartialType(PickType(Query, ["page", "since"])) {}

type Nullable<T> = T | null;
type Same<T> = T;

export class Generic<Item> {
  @IsInt() item: Item;
  @IsInt() count: Nullable<number>;
  @IsInt() total: Same<number>;
}
