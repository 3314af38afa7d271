import { Exclude, Expose, Type } from "class-transformer";
import { Allow, IsInt, IsNotEmptyObject, IsOptional, IsString, Min, ValidateNested } from "class-validator";

export class Line {
  @IsString() sku: string;
  @Min(1) quantity: number;
}

export class Order {
  @Allow() free: unknown;
  @Expose({ name: "order_id" }) @IsOptional() @IsInt() orderId?: number;
  @Exclude() internal: string;
  unlisted?: string;
  @IsOptional() @ValidateNested() @Type(() => Line) lines?: Line[];
  @IsOptional() @ValidateNested() untyped?: Line;
  @IsOptional() @IsNotEmptyObject() @Type(() => Line) unchecked?: Line;

  total(): number {
    return 0;
  }
}

export class Optional {
  @IsOptional() @IsString() note?: string;
}
