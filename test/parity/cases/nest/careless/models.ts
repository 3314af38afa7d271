import { PickType } from "@nestjs/mapped-types";
import { Type } from "class-transformer";
import {
  IsIn,
  IsInt,
  IsLowercase,
  IsNumber,
  IsOptional,
  IsString,
  Length,
  MaxLength,
  ValidateIf,
  ValidateNested,
} from "class-validator";
import { Between, Builder, Default, Lower, Pattern, Satisfies, Trimmed, Whole } from "./decorators";

enum Role {
  Admin = "admin",
  Guest = "guest",
}

namespace Role {
  export const staff = [Role.Admin];
  export const isStaff = (role: Role) => Role.staff.includes(role);
}

export class Wrapped {
  @Whole({ min: 1 }) count: number;
  @Pattern(/^a/) code: string;
  @Between({ min: 1, max: 4 }) stars: number;
  @(new Builder().text().build()) note: string;
  @IsIn(["a1", "bb"].filter((each) => /\d/.test(each))) seat: string;
  @Satisfies((role) => Role.isStaff(role)) role: Role;
  @Length("2" as never, "4" as never) initials: string;
  @IsOptional() @IsNumber(null) broken?: number;
}

export class Redefined {
  @Trimmed() @MaxLength(3) name: string;
  @Default(3) @IsInt() size: number;
  @Lower() @IsLowercase() slug: string;
}

export class WithSetter {
  @IsString() stored: string;
  @IsOptional() @IsInt() age?: number;

  set name(value: string) {
    this.stored = value;
  }
}

/** On a class, the decorator files its rule under `Function`, and the server never runs it. */
@Satisfies(() => false)
export class Misplaced {
  @IsInt() id: number;
}

class NeedsArguments {
  @IsInt() page = 5;

  constructor(from: { page: number }) {
    this.page = from.page;
  }
}

export class Picked extends PickType(NeedsArguments, ["page"]) {}

export class Address {
  @IsString() street: string;
  @IsString() city: string;
}

export class Delivery {
  @ValidateIf(({ to }) => to && Object.keys(to).length > 0) @ValidateNested() @Type(() => Address) to?: Address;
  @ValidateIf((_, from) => from?.kind === "full") @ValidateNested() @Type(() => Address) from?: Address;
  @Type(() => Address) billing?: Address;
  @Satisfies((_, { object }) => !("city" in Object(object.billing))) note?: string;
}

export class Paging {
  @IsInt() page = 1;
  @IsInt() size = 10;
}

export class Search {
  @ValidateNested() @Type(() => Paging) paging: Paging = new Paging();
  @ValidateNested() @Type(() => Paging) next: Partial<Paging> = { page: 2 };
}

export class FirstSearch {
  @Type(() => Paging) paging: Paging = new Paging();
  @ValidateIf(({ paging }) => paging?.page === 1) @IsString() term: string;
}

// biome-ignore lint/complexity/noStaticOnlyClass: its inheritance is under test
class Limit {
  static least = 1;

  static admits(value: number): boolean {
    // biome-ignore lint/complexity/noThisInStatic: it is the subclass here
    return value >= this.least;
  }
}

class HighLimit extends Limit {
  static least = 5;
}

const low = {
  least: 1,
  admits(value: number): boolean {
    return value >= this.least;
  },
};
const high = { ...low, least: 5 };

export class Inherited {
  @Satisfies((value) => HighLimit.admits(value)) byClass: number;
  @Satisfies((value) => high.admits(value)) byCopy: number;
}

function fillSize(_: unknown, { object }): boolean {
  object.size ??= 10;
  return true;
}

export class Filled {
  @Satisfies(fillSize) query: string;
  @IsInt() size: number;
  @IsInt() page: number;
}
