import { Transform, Type } from "class-transformer";
import {
  IsBoolean,
  IsInt,
  IsNotEmpty,
  IsOptional,
  IsString,
  Length,
  MaxLength,
  Min,
  ValidateIf,
  ValidateNested,
} from "class-validator";

export class Guest {
  @IsNotEmpty()
  name: string;

  @IsInt()
  @Min(0)
  age: number;

  @ValidateIf((guest) => guest.age < 18)
  @IsNotEmpty()
  guardian?: string;
}

export class Booking {
  @IsBoolean()
  isCompany: boolean;

  @ValidateIf((booking) => booking.isCompany)
  @IsNotEmpty()
  vatNumber?: string;

  @ValidateIf((booking) => booking.isCompany)
  @ValidateNested()
  @Type(() => Guest)
  contact: Guest;

  @ValidateNested({ each: true })
  @Type(() => Guest)
  guests: Guest[];

  @IsOptional()
  @Transform(({ value }) => value?.trim())
  @Length(2, 5)
  code?: string;
}

export class Venue {
  @IsString()
  @IsNotEmpty()
  @MaxLength(4)
  name: string;
}
