import { Transform, Type } from "class-transformer";
import {
  IsArray,
  IsBoolean,
  IsInt,
  IsOptional,
  IsString,
  Length,
  Max,
  Min,
  MinLength,
  ValidateNested,
} from "class-validator";

export class ShelfDto {
  @Length(1, 4) label: string;
  @Type(() => Number) @IsInt() @Min(1) row: number;
}

export class CreateBookDto {
  @Transform(({ value }) => (typeof value === "string" ? value.trim() : value)) @MinLength(2) title: string;
  @IsOptional() @ValidateNested() @Type(() => ShelfDto) shelf?: ShelfDto;
}

export class FindBooksDto {
  @Type(() => Number) @IsInt() @Max(50) limit: number = 10;
  @IsOptional() @IsInt() year?: number;
  @IsOptional() @IsArray() @IsString({ each: true }) tags?: string[];
  @IsOptional() @Transform(({ value }) => value === "true") @IsBoolean() lent?: boolean;
}
