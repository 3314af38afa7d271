import { Type } from "class-transformer";
import { ArrayMinSize, IsBooleanString, IsInt, IsOptional, Length } from "class-validator";

export class TagDto {
  @Length(2, 5) label: string;
}

export class UploadDto {
  @Type(() => Number) @IsInt() width: number;
  @IsOptional() @IsBooleanString() visible?: string;
  @IsOptional() @ArrayMinSize(1) names?: string[];
}
