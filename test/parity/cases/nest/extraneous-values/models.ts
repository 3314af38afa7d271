import { Expose, Transform } from "class-transformer";
import { IsInt, IsOptional, IsString } from "class-validator";

export class Profile {
  @Expose() @IsString() name = "kept when missing";
  @Expose() @Transform(({ value }) => value ?? 1) @IsInt() count: number;
  @IsOptional() @IsInt() dropped?: number;
}
