import { Type } from "class-transformer";
import {
  ArrayMaxSize,
  IsArray,
  IsBase64,
  IsDateString,
  IsEnum,
  IsIBAN,
  IsIn,
  IsInt,
  IsNotEmptyObject,
  IsOptional,
  IsPhoneNumber,
  IsRgbColor,
  IsUrl,
  IsUUID,
  Length,
  Max,
  MinLength,
  ValidateNested,
} from "class-validator";

export enum Seat {
  Aisle = "aisle",
  Window = "window",
}

export class StopDto {
  @MinLength(2) name: string;
}

/** Each rule here differs between releases. Some are given arguments that only some releases understand. */
export class TicketDto {
  @IsOptional() @IsEnum(Seat) seat?: Seat;
  @IsOptional() @IsUrl() site?: string;
  @IsOptional() @Max(3, { message: "$value bags are too many" }) bags?: number;
  @IsOptional() @IsIn(Seat as never) side?: Seat;
  @IsOptional() @IsNotEmptyObject({ nullable: false }) extras?: object;
  @IsOptional() @Length(1, 1) mood?: string;
  @IsOptional() @IsIBAN({ each: true } as never) accounts?: string[];
  @IsOptional() @IsBase64({ urlSafe: true, message: "Scan the code again." } as never) token?: string;
  @IsOptional() @IsPhoneNumber("DE") phone?: string;
  @IsOptional() @IsRgbColor(false) colour?: string;
  @IsOptional() @IsDateString({ strict: true }) day?: string;
  @IsOptional() @IsUUID() owner?: string;
  @IsOptional() @IsInt({ validateIf: () => false } as never) coach?: number;
  @IsOptional() @ArrayMaxSize(1) @ValidateNested() @Type(() => StopDto) stops?: StopDto[];
}

export class SearchDto {
  @IsOptional() @IsArray() seats?: string[];
  @IsOptional() @ValidateNested() @Type(() => StopDto) from?: StopDto;
}
