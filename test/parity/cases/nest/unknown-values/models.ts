import { Type } from "class-transformer";
import { IsInt, IsOptional, IsString, ValidateNested } from "class-validator";

export class Grouped {
  @IsInt({ groups: ["update"] }) id: number;
}

export class Holder {
  @IsString() name: string;
  @IsOptional() @ValidateNested() untyped?: object;
  @IsOptional() @ValidateNested() @Type(() => Grouped) ruleless?: Grouped;
}
