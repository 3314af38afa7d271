import { Expose, Transform } from "class-transformer";
import { IsBoolean, IsEmail, IsInt, IsOptional, IsString, Max, Min } from "class-validator";

export class Base {
  @IsString({ groups: ["create"] }) name: string;
  @IsInt({ groups: ["update"] }) id: number;
  @IsBoolean() ungrouped: boolean;
  @IsEmail({}, { always: true }) email: string;
  @IsOptional({ groups: ["update"] }) @Min(1, { groups: ["create", "update"] }) count: number;
}

/** A rule that is not selected hides nothing. */
export class Heir extends Base {
  @IsInt({ groups: ["update"] }) declare name: string;
  @Expose({ groups: ["admin"] })
  @Transform(({ value }) => value + 1, { groups: ["admin"] })
  @Max(3, { always: true })
  rank: number;
}

export class Unselected {
  @IsInt({ groups: ["update"] }) id: number;
}
