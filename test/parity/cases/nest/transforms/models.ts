import { Exclude, Expose, Transform, TransformationType, Type } from "class-transformer";
import {
  Equals,
  IsArray,
  IsDate,
  IsEmpty,
  IsInt,
  IsLowercase,
  IsNotEmpty,
  IsOptional,
  IsString,
  Max,
  MinLength,
} from "class-validator";

const trim = ({ value }: { value: unknown }) => (typeof value === "string" ? value.trim() : value);

export class Casts {
  @Type(() => Number) @IsInt() whole: number;
  @Type(() => String) @MinLength(2) text: string;
  @Type(() => Boolean) @Equals(true) flag: boolean;
  @Type(() => Number) @IsInt({ each: true }) numbers: number[];
  @Type() @IsInt() reflected: number;
}

export class Transformed {
  @Transform(trim) @IsNotEmpty() name: string;
  @Transform(({ value }) => value.toLowerCase()) @IsOptional() @IsLowercase() mayThrow?: string;
  @Transform(({ value }) => (Array.isArray(value) ? value.sort() : value)) @IsOptional() @IsArray() sorted?: string[];
  @Transform(({ obj, key }) => obj[key] === "yes" || obj.name === "yes") @Equals(true) agreed: boolean;
  @Transform(({ value }) => value || undefined) @IsString() cleared = "initial";
  @Transform(() => 1, { toPlainOnly: true }) @Transform(() => 2, { groups: ["admin"] }) @IsString() untouched: string;
  @Transform(({ value, type }) => (type === TransformationType.PLAIN_TO_CLASS ? [value] : value))
  @IsArray()
  wrapped: string[];
  @Transform(({ value }) => new Set(value)) @IsInt({ each: true }) set: unknown;
  @IsDate() stamped = new Date(2020, 1, 1);
}

export class Exposed {
  @Expose({ name: "first_name" }) @IsString() firstName: string;
  @Expose() @Transform(({ value }) => value ?? 5) @Max(4) computed: number;
  @Expose() @IsString() overwritten = "lost when missing";
  @Exclude() @IsEmpty() role: string;
  @Exclude({ toPlainOnly: true }) @IsString() password: string;
  @Expose({ groups: ["admin"] }) @IsEmpty() hidden: string;
}

/** The name holds on input too, beside the declared one. */
export class Renamed {
  @Expose({ name: "user_name", toPlainOnly: true }) @Type(() => String) @MinLength(2) userName: string;
}

@Exclude()
export class Closed {
  @Expose() @IsInt() open: number;
  @IsOptional() @IsInt() shut?: number;
}
