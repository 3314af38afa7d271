import { Type } from "class-transformer";
import { IsInt, IsNotEmptyObject, IsOptional, IsString, ValidateBy, ValidateIf, ValidateNested } from "class-validator";

export class Filter {
  @IsOptional() @IsString() name?: string;
  @IsOptional() @IsInt() age?: number;
}

export class Paging {
  @IsOptional() @IsInt() page?: number;
  size = 10;
}

const OneKey = () =>
  ValidateBy({ name: "oneKey", validator: { validate: (value) => Object.keys(value ?? {}).length === 1 } });

/** Without class fields, an instance has only the keys that were sent or that have an initial value. */
export class Search {
  @OneKey() @ValidateNested() @Type(() => Filter) exact: Filter;
  @IsNotEmptyObject() @Type(() => Filter) loose: Filter;
  @IsNotEmptyObject() @Type(() => Paging) paging: Paging;
  @ValidateIf((o) => "note" in o) @IsString() note?: string;
}
