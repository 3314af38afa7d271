import { Type } from "class-transformer";
import { IsInt, IsObject, IsOptional, IsString, Min, ValidateIf, ValidateNested } from "class-validator";

export class Line {
  @IsString() sku: string;
  @Min(1) quantity: number;
}

export class Order {
  stripped: boolean;
  @ValidateIf((o) => o.stripped || o.undeclared) @IsInt() neverChecked: number;
  @IsObject() @ValidateNested() @Type(() => Line) line: Line;
  @IsOptional() @ValidateNested() untyped: Line;
}
