import { IntersectionType, OmitType, PartialType, PickType } from "@nestjs/mapped-types";
import { Transform, Type } from "class-transformer";
import {
  Equals,
  IsBoolean,
  IsDefined,
  IsEmail,
  IsIn,
  IsInt,
  IsOptional,
  IsString,
  Matches,
  Max,
  MaxLength,
  Min,
  MinLength,
  ValidateIf,
} from "class-validator";

export class Base {
  @IsOptional() @IsString() @MaxLength(4) name?: string;
  @IsDefined() @IsInt() count: number;
  @Type(() => Number) @Min(1) page = 1;
  @Transform(({ value }) => `${value}b`) @Matches(/^.?[bo]/) trail: string;
}

/** It loses the validators of what it declares again, and keeps `IsOptional` and `IsDefined`. */
export class Middle extends Base {
  @MinLength(2) declare name?: string;
  @Min(5) declare count: number;
  @Transform(({ value }) => `${value}m`) @Transform(({ value }) => `${value}n`) @Equals("bmn") declare trail: string;
}

/** Only a class's own rules hide any: this one has those of both its ancestors. */
export class Leaf extends Middle {
  @IsBoolean() extra: boolean;
  page = 0;
}

export class Conditional extends Base {
  @ValidateIf((o) => o.count > 1) declare name?: string;
}

export class Other {
  @Transform(({ value }) => `${value}o`) @MaxLength(3) trail: string;
  @IsEmail() email = "not an address";
}

export class Patch extends PartialType(Middle) {}
export class StrictPatch extends PartialType(Other, { skipNullProperties: false }) {}
export class Picked extends PickType(Leaf, ["name", "page"] as const) {}
export class Omitted extends OmitType(Base, ["count"]) {
  @IsInt() declare name?: string;
}
export class Both extends IntersectionType(Base, Other) {}
export class Nested extends IntersectionType(PartialType(PickType(Base, ["count"])), OmitType(Other, ["email"])) {}

function Paged(most: number) {
  class Page {
    @Max(most) size = most;
  }
  return Page;
}

export class Search extends Paged(50) {
  @IsString() term: string;
  @IsIn(["asc", "desc"]) order: string;

  constructor(initial?: Partial<Search>) {
    super();
    this.order = "asc";
    Object.assign(this, initial);
  }
}
