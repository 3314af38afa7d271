import { Type } from "class-transformer";
import {
  ArrayMaxSize,
  ArrayMinSize,
  IsArray,
  IsBoolean,
  IsEmail,
  IsEnum,
  IsInt,
  IsNotEmpty,
  IsNumber,
  IsOptional,
  IsString,
  IsUUID,
  Length,
  Matches,
  Max,
  MaxLength,
  Min,
  MinLength,
  ValidateNested,
} from "class-validator";

const LONGEST_NICKNAME = 12;

export class LoginDto {
  @IsString()
  @MinLength(3)
  userName: string;

  @IsNotEmpty()
  password: string;

  @IsOptional()
  @IsBoolean()
  rememberMe?: boolean;
}

export class RegistrationDto extends LoginDto {
  @IsEmail()
  email: string;

  @IsOptional()
  @Length(2, LONGEST_NICKNAME, { message: "$property takes $constraint1 to $constraint2 characters" })
  nickname?: string;

  @IsInt()
  @Min(18)
  @Max(120)
  age: number;
}

export enum Shipping {
  Post = "post",
  Courier = "courier",
}

export class OrderLineDto {
  @Matches(/^[A-Z]{2}-\d+$/)
  sku: string;

  @IsNumber()
  @Min(0.5)
  weight: number;
}

export class OrderDto {
  @IsUUID()
  customerId: string;

  @IsEnum(Shipping)
  shipping: Shipping;

  @IsArray()
  @ArrayMinSize(1)
  @ArrayMaxSize(3)
  @ValidateNested({ each: true })
  @Type(() => OrderLineDto)
  lines: OrderLineDto[];

  @IsOptional()
  @MaxLength(8, { each: true })
  tags?: string[];
}
