import { Transform, Type } from "class-transformer";
import { IsInt, IsNotEmpty, IsOptional, IsString, Max, MaxLength, MinLength, ValidateNested } from "class-validator";

export class RatingDto {
  @IsInt() @Max(5) stars: number;
}

export class NoteDto {
  @IsString() @MaxLength(5) text: string;
  @IsOptional() @ValidateNested() @Type(() => RatingDto) rating?: RatingDto;
}

export class CodeDto {
  // Each pipe cuts off one more character.
  @Transform(({ value }) => (typeof value === "string" ? value.slice(1) : value), { toClassOnly: true })
  @MinLength(2)
  code: string;
}

export class StepDto {
  @IsOptional({ groups: ["first"] }) @IsNotEmpty({ always: true }) name: string;
  @ValidateNested() @Type(() => RatingDto) rating: RatingDto;
}
