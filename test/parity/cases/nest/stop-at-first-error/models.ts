import { Type } from "class-transformer";
import { ArrayMaxSize, IsDefined, IsString, Matches, Min, MinLength, ValidateNested } from "class-validator";

export class Line {
  @IsString() sku: string;
  @Min(1) quantity: number;
}

export class Order {
  @Matches(/\d/) @MinLength(3) @Matches(/[a-z]/) @IsString() @IsDefined() code: string;
  @ValidateNested({ each: true }) @ArrayMaxSize(1) @Type(() => Line) lines: Line[];
}
